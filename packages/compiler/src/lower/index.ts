import type { LocalName } from '../program/locals.ts'
import type { Program, Routine, Statement, Value } from '../program/program.ts'
import { assign, call, constant, local, property, textCall } from '../program/values.ts'
import type { Definition, Template } from '../tree/ast.ts'
import type { Options } from '../tree/options.ts'
import { lowerBody, run } from './body.ts'
import { lowerExpression } from './expressions.ts'
import { joinPieces } from './pieces.ts'
import type { Rules } from './rules.ts'
import { Scope, type Unit } from './scope.ts'

/** A template with fewer parts than this, and no loop or filter that grows, cannot come near the limit on output by its own doing. */
const SMALL = 48

export function lower(template: Template, options: Options, rules: Rules): Program {
  const unit: Unit = {
    options,
    rules,
    located: !!(template.located || template.source.file),
    partials: [],
    positionals: 0,
    tentative: new Set(),
    growers: 0,
    tables: 0,
    needsNames: false,
    needsArguments: false,
    screen: template.screen,
    asNames: template.asNames,
    needsOptions: false,
    needsLevel: false,
    needsBudget: false,
  }
  const scope = new Scope(unit, template.source)
  const body = lowerBody(scope, template.body)
  const output =
    unit.needsBudget || unit.growers > 0 || scope.weight > SMALL ? textCall('bounded', local('out')) : local('out')
  if (template.result) body.push(run(assign('out', lowerExpression(scope, template.result)), ''))
  const result = template.result ? local('out') : output
  const routines = [routineOf(scope, body, result)]
  // Lowering a partial can reach more of them, and the list grows under this loop.
  for (const partial of unit.partials) routines.push(lowerPartial(unit, partial))

  if (unit.screen && unit.needsNames) body.unshift(run(call(unit.screen, local('values'))))
  const prepare = (name: LocalName, value: Value) => {
    scope.locals.push(name)
    body.unshift(run(assign(name, value)))
  }
  if (template.state) prepare('state', lowerExpression(scope, template.state))
  const gathers = unit.needsArguments || unit.positionals > 0 || unit.tentative.size > 0
  const tentative = [...unit.tentative].filter((index) => index >= unit.positionals).sort((a, b) => a - b)
  if (unit.needsBudget) prepare('budget', call('newBudget'))
  if (unit.needsLevel) prepare('level', call('colorLevel', scope.option('color')))
  if (gathers && unit.needsNames) {
    const args = local('args')
    prepare(
      'values',
      tentative.length > 0
        ? call('namesAfter', args, constant(unit.positionals), constant(tentative))
        : property(args, unit.positionals),
    )
  }

  const reads = unit.needsArguments ? 'all' : gathers || unit.needsNames ? unit.positionals : undefined
  return {
    takesOptions: unit.needsOptions,
    captures: template.source.captures?.size ?? 0,
    gathers,
    reads,
    tentative,
    readsLevel: unit.needsLevel,
    routines,
  }
}

function lowerPartial(unit: Unit, partial: Definition): Routine {
  const scope = new Scope(unit, partial.source)
  const body = lowerBody(scope, partial.body)
  body.unshift(run(call('enter', local('budget'), constant(scope.weight + 2))))
  return routineOf(scope, body, textCall('leave', local('budget'), local('out')))
}

function routineOf(scope: Scope, body: Statement[], result: Value): Routine {
  const { unit, locals, places, loops, source, readsNames } = scope
  joinPieces(scope, body)
  const [first] = body
  // Nothing has been written yet, so there is nothing to add to.
  if (first?.kind === 'append' && first.value.kind !== 'constant')
    body[0] = run(assign('out', first.value), first.errorMark)
  if (readsNames) {
    locals.unshift('props')
    body.unshift(run(assign('props', call('propertiesOf', local('values')))))
  }
  if (unit.asNames && unit.needsNames) body.unshift(run(assign('values', call(unit.asNames, local('values')))))
  const blame = [local('error'), local('at')] as const
  const blamed = unit.located
    ? call('blameAmong', ...blame, constant(places), constant(source.file))
    : call('blame', ...blame)
  const rescue =
    loops.length > 0 ? call('blameItems', blamed, { kind: 'list', items: loops.flat().map(local) }) : blamed
  return { locals, body, result, rescue }
}
