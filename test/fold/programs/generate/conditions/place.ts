/** Where a piece of a selection is written, and how many tests it may still run. */
export class Place {
  depth = 0
  /** How often the piece runs, at most, for one run of its call. */
  times = 1
  /** The names in scope that hold the result of a test. */
  results = []
  /** The names in scope that hold the name of a field. */
  keys = []

  constructor(scope, notation, tests) {
    this.scope = scope
    this.random = scope.random
    this.isArray = notation === 'array'
    this.notation = notation
    /** Shared with the places inside this one. Each test doubles the runs of a program. */
    this.budget = { left: tests, spent: 0 }
  }

  inside(changes = {}) {
    return Object.assign(Object.create(Place.prototype), this, { depth: this.depth + 1 }, changes)
  }

  affords(tests) {
    return tests * this.times <= this.budget.left
  }

  spend(tests) {
    this.budget.left -= tests * this.times
    this.budget.spent += tests * this.times
  }

  name(prefix) {
    return this.scope.draft.name(prefix)
  }

  /** Writes one of some `[weight, write, tests]`, of those whose tests it can afford. */
  oneOf(forms) {
    return this.random.weighted(forms.filter(([weight, , tests = 0]) => weight && this.affords(tests)))()
  }
}
