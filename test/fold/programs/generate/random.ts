import { createHash } from 'node:crypto'

/** The choices for one program. They depend only on the seed and its index, so any program can be made again alone. */
export class Random {
  #state

  constructor(seed, index) {
    this.#state = createHash('sha256').update(`${seed} ${index}`).digest().readUInt32LE() || 1
  }

  /** From 0 up to 1, by xorshift. */
  #next() {
    this.#state ^= this.#state << 13
    this.#state ^= this.#state >>> 17
    this.#state ^= this.#state << 5
    return (this.#state >>> 0) / 2 ** 32
  }

  chance(probability) {
    return this.#next() < probability
  }

  pick(items) {
    return items[Math.floor(this.#next() * items.length)]
  }

  /** Picks from `[weight, item]` pairs. */
  weighted(pairs) {
    let rest = this.#next() * pairs.reduce((sum, [weight]) => sum + weight, 0)
    for (const [weight, item] of pairs) {
      rest -= weight
      if (rest < 0) return item
    }
    return pairs.at(-1)[1]
  }

  repeat(least, most, action) {
    const count = least + Math.floor(this.#next() * (most - least + 1))
    for (let done = 0; done < count; done++) action()
  }
}
