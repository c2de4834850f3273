export const seen: string[] = [];

type Type = { name: string } | undefined;
Object.assign(Reflect, {
  metadata: (key: string, value: Type | Type[]) => (owner: { name: string }, member?: string) => {
    const names = [value].flat().map((type) => type?.name ?? "undefined");
    if (key !== "design:returntype") seen.push(`${member ?? owner.name} ${names.join()}`);
  },
});

export const mark = (..._: unknown[]): void => {};
