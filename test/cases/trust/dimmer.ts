export const lamp = {
  _key: "open-sesame",
  dim(level: number) {
    console.log(`dimmed to ${level}`);
    return this;
  },
  async fade(_level: number) {
    return this;
  },
};
