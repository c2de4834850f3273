import { Book } from "./book.js";
import { mark } from "./record.js";

export class Author {
  @mark book!: Book;
}
