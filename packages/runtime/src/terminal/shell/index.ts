export { quoteWord } from "./quote.js";
export { scanWords } from "./split.js";
