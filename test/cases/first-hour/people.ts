import * as Schema from "effect/Schema";

const Person = Schema.Struct({ age: Schema.Number.pipe(Schema.greaterThan(17)) });
export const CheckedPerson = Schema.standardSchemaV1(Person);

export const bare = (options: typeof Person.Type) => options.age;
export const wrapped = (/** @schema CheckedPerson */ options: typeof Person.Type) => options.age;
