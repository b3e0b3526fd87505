import type { BindableObject } from '../core/bindable-object.ts';
import { Element } from '../core/element.ts';
import type { Class } from '../core/type-info.ts';
import { type MemberObserver, observe, unobserve } from '../data/notifications.ts';
import { defineEnum, type MemberOf } from '../values/enum.ts';
import { types } from '../values/types.ts';

export const RelativeSourceMode = defineEnum('RelativeBindingSourceMode', {
  TemplatedParent: 1,
  Self: 2,
  FindAncestor: 3,
  FindAncestorBindingContext: 4,
});
export type RelativeSourceMode = MemberOf<typeof RelativeSourceMode>;

/** A binding's source, named by where it stands in relation to the target. */
export class RelativeSource {
  static readonly typeName: string = 'RelativeSource';
  static readonly contentProperty = 'Mode';
  static readonly members = { Mode: RelativeSourceMode.type, AncestorType: types.Type, AncestorLevel: types.Int32 };

  static readonly Self = new RelativeSource({ Mode: RelativeSourceMode.Self });
  static readonly TemplatedParent = new RelativeSource({ Mode: RelativeSourceMode.TemplatedParent });

  /** With none, `AncestorType` decides: an element's type finds an ancestor, any other an ancestor's context. */
  Mode: RelativeSourceMode | null = null;
  AncestorType: Class | null = null;
  AncestorLevel = 1;

  constructor(options: Partial<Pick<RelativeSource, 'Mode' | 'AncestorType' | 'AncestorLevel'>> = {}) {
    Object.assign(this, options);
  }

  /** @internal */
  get findsContext(): boolean {
    const { Mode, AncestorType: type } = this;
    if (Mode) return Mode === RelativeSourceMode.FindAncestorBindingContext;
    return type !== null && type !== Element && !(type.prototype instanceof Element);
  }

  /** @internal */
  check(): void {
    if (this.AncestorType || this.Mode === RelativeSourceMode.Self || this.Mode === RelativeSourceMode.TemplatedParent)
      return;
    throw new TypeError('A RelativeSource needs an AncestorType, or the mode Self or TemplatedParent.');
  }

  /** @internal Null while there is none. */
  resolve(target: BindableObject): unknown {
    if (this.Mode === RelativeSourceMode.Self) return target;
    if (!(target instanceof Element)) return null;
    if (this.Mode === RelativeSourceMode.TemplatedParent) return target.templatedParent;

    const { AncestorType: type, findsContext } = this;
    let level = 0;
    let previous: unknown;
    for (let ancestor = target.Parent; ancestor && type; ancestor = ancestor.Parent) {
      const candidate = findsContext ? ancestor.BindingContext : ancestor;
      // A context that several ancestors inherit is one level.
      if (!(candidate instanceof type) || candidate === previous) continue;
      if (++level >= this.AncestorLevel) return candidate;
      previous = candidate;
    }
    return null;
  }
}

/** Calls back when the context of any of an element's ancestors changes. */
export class AncestorContexts implements MemberObserver {
  readonly #self = new WeakRef(this);
  #ancestors: Element[] = [];

  constructor(readonly memberChanged: () => void) {}

  follow(target: BindableObject | null): void {
    for (const ancestor of this.#ancestors) unobserve(ancestor, 'BindingContext', this.#self);
    this.#ancestors = [];
    for (let each = target instanceof Element ? target.Parent : null; each; each = each.Parent) {
      this.#ancestors.push(each);
      observe(each, 'BindingContext', this.#self);
    }
  }
}
