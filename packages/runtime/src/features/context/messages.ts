export const aboutContext = {
  noProvider: (name: string) => `There is no provider "${name}".`,
  noGenerator: (name: string) => `The provider "${name}" is declared as a generator, and returned none.`,
  noYield: (name: string) => `The provider "${name}" ended without yielding its value.`,
  secondYield: (name: string) => `The provider "${name}" yielded twice. It must yield once, and then clean up.`,
  tooLate: () => "A hook called next() after it had ended.",
};
