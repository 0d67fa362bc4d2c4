type Entry<Finding> = { finding: Finding | undefined }

/**
 * Remembers depth-first searches through a graph with cycles, so that many of them take one pass together.
 * A path that comes back to where it has been finds nothing there.
 */
export class Searches<Place, Subject, Finding> {
  readonly #entries = new Map<Place, Map<Subject, Entry<Finding>>>()
  /** The searches that have begun since the outermost one, which may rest on one that is still open. */
  readonly #provisional: [Place, Subject][] = []

  from(place: Place, subject: Subject, search: () => Finding | undefined): Finding | undefined {
    if (!this.#entries.has(place)) this.#entries.set(place, new Map())
    const entries = this.#entries.get(place)!
    if (entries.has(subject)) return entries.get(subject)!.finding

    const entry: Entry<Finding> = { finding: undefined }
    entries.set(subject, entry)
    const position = this.#provisional.push([place, subject]) - 1
    try {
      entry.finding = search()
    } catch (error) {
      this.#withdraw(position)
      throw error
    }
    if (entry.finding) this.#withdraw(position)
    else if (position === 0) this.#provisional.length = 0
    return entry.finding
  }

  /** Forgets the empty results that took this search to find nothing. */
  #withdraw(position: number): void {
    for (const [place, subject] of this.#provisional.splice(position)) {
      const entries = this.#entries.get(place)!
      if (!entries.get(subject)!.finding) entries.delete(subject)
    }
  }
}
