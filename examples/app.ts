const metresIn = { m: 1, km: 1000, ft: 0.3048, mi: 1609.344 };

type Unit = keyof typeof metresIn;

/** Work with distances. The constructor's parameters are flags of every command. */
export default class App {
  /**
   * @param unit The unit of the distances.
   * @param verbose Explain each step. @count
   */
  constructor(
    private readonly unit: Unit = "km",
    private readonly verbose = 0,
  ) {}

  /**
   * Convert a distance.
   * @example app --unit mi convert 26.2 km
   */
  convert(distance: number, to: Unit) {
    return `${(this.inMetres(distance) / metresIn[to]).toFixed(2)} ${to}`;
  }

  /**
   * Work out the minutes for one kilometre.
   * @example app pace 10 --minutes 50 -v
   */
  pace(distance: number, /** @flag */ minutes: number) {
    return (minutes / (this.inMetres(distance) / metresIn.km)).toFixed(1);
  }

  private inMetres(distance: number) {
    const metres = distance * metresIn[this.unit];
    if (this.verbose > 0) console.error(`${distance} ${this.unit} is ${metres} m`);
    return metres;
  }
}
