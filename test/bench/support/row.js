/** `node row.js FILE NAME` measures one row and prints it. Its status is 1 if a target was missed. */
import { linesOf, missesTarget } from "./results.js";

const [file, name] = process.argv.slice(2);
const { rows } = await import(`../${file}`);
for (const result of [await rows[name]()].flat()) {
  for (const line of linesOf(result)) console.log(`  ${line}`);
  if (missesTarget(result)) process.exitCode = 1;
}
