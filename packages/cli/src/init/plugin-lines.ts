import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readText } from '@gqlfold/project'

interface Host {
  readonly name: string
  readonly config: RegExp
  readonly packages: readonly string[]
  readonly lines: readonly string[]
}

const bundler = (name: string, config: RegExp, ...packages: string[]): Host => ({
  name,
  config,
  packages,
  lines: [`import gqlfold from 'gqlfold/${name.toLowerCase()}'`, 'plugins: [gqlfold()]'],
})

/** A tool comes before those that it is built on. */
const HOSTS: readonly Host[] = [
  {
    name: 'Next.js',
    config: /^next\.config\./,
    packages: ['next'],
    lines: ["import { withGqlfold } from 'gqlfold/next'", 'export default withGqlfold(nextConfig)'],
  },
  bundler('Vite', /^vite\.config\./, 'vite'),
  bundler('Rspack', /^rspack\.config\./, '@rspack/core', '@rspack/cli'),
  bundler('webpack', /^webpack\.(.+\.)?[cm]?[jt]s$/, 'webpack'),
  bundler('Rolldown', /^rolldown\.config\./, 'rolldown'),
  bundler('Rollup', /^rollup\.config\./, 'rollup'),
  bundler('esbuild', /^esbuild\.(.+\.)?[cm]?[jt]s$/, 'esbuild'),
  {
    name: 'SWC',
    config: /^\.swcrc$/,
    packages: ['@swc/core'],
    lines: ["import { transform } from 'gqlfold/swc' // in place of '@swc/core'"],
  },
  {
    name: 'Babel',
    config: /^(babel\.config\.|\.babelrc)/,
    packages: ['@babel/core'],
    lines: ['"plugins": ["gqlfold/babel"]'],
  },
]

/** How to add the plugin to the bundler that a folder uses. */
export function pluginLines(directory: string): string {
  const files = readdirSync(directory).sort()
  const packages = packagesOf(directory)
  const configOf = ({ config }: Host): string | undefined => files.find((name) => config.test(name))
  const isInstalled = (host: Host): boolean => host.packages.some((name) => packages.includes(name))
  const [framework] = HOSTS
  // A config file says more than a dependency, but Next.js needs none, and an SWC or Babel config may be only the tests'.
  const host = isInstalled(framework!)
    ? framework
    : (HOSTS.slice(0, -2).find(configOf) ?? HOSTS.find((each) => isInstalled(each) || configOf(each)))
  if (!host) {
    const names = HOSTS.map(({ name }) => name).join(', ')
    return `No bundler was found. Builder calls run without one, and there is a plugin for each of ${names}.`
  }
  const place = configOf(host) ?? 'its config'
  return `Found ${host.name}. Add the plugin to ${place}:\n\n${host.lines.map((line) => `  ${line}`).join('\n')}`
}

function packagesOf(directory: string): string[] {
  try {
    const { dependencies, devDependencies } = JSON.parse(readText(join(directory, 'package.json')))
    return Object.keys({ ...dependencies, ...devDependencies })
  } catch {
    // The config files are left to go by.
    return []
  }
}
