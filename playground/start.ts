import { compareBuilds } from './demo/compare-builds.ts'
import { describeComparison, describeSizes } from './demo/describe-comparison.ts'
import { measureAdminApp } from './demo/measure-admin-app.ts'

console.log('Building a sample app with and without the plugin, and running both. For a browser, use npm run dev.\n')
const comparison = await compareBuilds()
console.log(`${describeComparison(comparison)}\n`)
console.log(describeSizes(comparison, await measureAdminApp()))
