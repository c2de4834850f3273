// A separate module, so that it loads only for completion.
export { candidatesFor } from "@sigline/runtime/completion";
