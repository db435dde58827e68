import type { Template } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { AnyNode, TaggedTemplateExpression } from 'acorn'
import type { Evaluator } from '../analyse/evaluator.ts'
import type { Project } from '../project.ts'
import type { Script } from '../read/script.ts'
import type { Editor } from './editor.ts'
import type { Report } from './report.ts'

/** The state of rewriting one script. */
export interface Context {
  readonly project: Project
  readonly script: Script
  readonly evaluator: Evaluator
  readonly editor: Editor
  readonly report: Report
  readonly isStrict: boolean
  /** For each callee that was passed over, why. Undefined where that is reported already, or was asked for. */
  readonly skipped: Map<AnyNode, string | undefined>
  /** Names that code written by the plugin uses. */
  readonly kept: Set<string>
  readonly formatterTags: FormatterTag[]
}

/** A use of `fmt` as a tag, whose type argument an editor can write. */
export interface FormatterTag {
  node: TaggedTemplateExpression
  template: Template
  options: Options
  /** Where a place of the template is in the script. */
  offsetOf(offset: number): number
}
