import * as codeFrame from '@babel/code-frame'
import * as parser from '@babel/parser'
import * as graphql from 'graphql'

export const loadParser = (): typeof parser => parser

export const loadCodeFrame = (): typeof codeFrame => codeFrame

export const loadGraphql = (): typeof graphql => graphql

/** A page cannot interrupt its own code. The playground runs the compiler in a worker. */
export const withDeadline = <Result>(_milliseconds: number, work: () => Result): Result | undefined => work()
