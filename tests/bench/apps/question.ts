/** A script that asks one question. */

import { readLine } from "../../../prompt.ts";

console.log(await readLine("Your name? "));
