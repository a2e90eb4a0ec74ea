/** Why a URL could not be built. A reason that takes work to word is a function, since most are never read. */
export class Refusal {
  constructor(private readonly why: string | (() => string)) {}

  get reason(): string {
    return typeof this.why === 'string' ? this.why : this.why();
  }
}
