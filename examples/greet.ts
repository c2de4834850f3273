/**
 * Greet a person.
 * @param name Who to greet.
 */
export default function greet(name: string, age: number, greeting: "Hello" | "Hi" = "Hello") {
  return `${greeting} ${name}, you are ${age} years old`;
}
