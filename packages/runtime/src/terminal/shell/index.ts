export { quoterFor, quoteWord } from "./quote.js";
export { scanWords } from "./split.js";
