// Helpers that only code precompiled by an earlier release calls. Nothing else imports them, so no other bundle has them.
export * from './blame.ts'
export * from './numbers.ts'
export * from './printf.ts'

export * from './sql.ts'
