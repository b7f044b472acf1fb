/** Runs ESLint on all code, with its findings traced to the book. A warning fails too. */
import { ESLint } from "eslint";
import { complaint } from "./source-maps/origins";

void new ESLint().lintFiles(".").then((results) => {
  for (const { filePath, messages } of results) {
    for (const { line = 1, column = 1, message, ruleId } of messages) {
      console.error(complaint(filePath, line, column, ruleId ? `${message} [${ruleId}]` : message));
      process.exitCode = 1;
    }
  }
});
