/** @noMcp */
export const auth = { login: (user: string) => user, logout: () => "out" };

export const fetch = (
  /** @noMcp */ url = "https://api.example",
  /** @implies url=https://staging.example */ staging = false,
  /** @implies staging */ trial = false,
) => `${url} ${staging} ${trial}`;

export const connect = (db: { name: string; /** @noMcp */ host?: string }) => `${db.name} ${db.host}`;

export const bill = (amount: number, /** @noMcp @env DESK_ACCOUNT */ account: string) => `${amount} to ${account}`;

export const label = (id: number | string, level: 1 | 2, sizes: number[]) => JSON.stringify([id, level, sizes]);

export const forever = () => new Promise<void>(() => {});
