import { Author } from "./author.js";
import { mark } from "./record.js";

export class Book {
  @mark author!: Author;
}
