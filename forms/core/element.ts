import { probe } from '../diagnostics/probe.ts';
import { types } from '../values/types.ts';
import { BindableObject } from './bindable-object.ts';
import { BindableProperty } from './bindable-property.ts';
import { EventDefinition, type FormsEvent } from './events.ts';
import { classOf, typeNameOf } from './type-info.ts';
import type { ValueType } from './value-type.ts';

export interface ElementEventArgs {
  Element: Element;
}

/** Shared by all leaves, and never written to. */
const NO_CHILDREN: Element[] = [];

/** An object in the tree. Its binding context and its resources come from its parent. */
export class Element extends BindableObject {
  static override readonly typeName: string = 'Element';
  static override readonly members: Record<string, ValueType> = { StyleId: types.String };

  static readonly AutomationIdProperty = BindableProperty.create(Element, 'AutomationId', types.String, null);
  declare AutomationId: string | null;
  static readonly ClassIdProperty = BindableProperty.create(Element, 'ClassId', types.String, null);
  declare ClassId: string | null;

  static readonly ChildAddedEvent = EventDefinition.create<ElementEventArgs>(Element, 'ChildAdded');
  declare readonly ChildAdded: FormsEvent<ElementEventArgs>;
  static readonly ChildRemovedEvent = EventDefinition.create<ElementEventArgs>(Element, 'ChildRemoved');
  declare readonly ChildRemoved: FormsEvent<ElementEventArgs>;
  static readonly DescendantAddedEvent = EventDefinition.create<ElementEventArgs>(Element, 'DescendantAdded');
  declare readonly DescendantAdded: FormsEvent<ElementEventArgs>;
  static readonly DescendantRemovedEvent = EventDefinition.create<ElementEventArgs>(Element, 'DescendantRemoved');
  declare readonly DescendantRemoved: FormsEvent<ElementEventArgs>;

  /** Its `x:Name`, unless the app sets another. */
  StyleId: string | null = null;
  /** @internal The names of the document or the template instance that made it, which all its elements share. */
  nameScope: Map<string, object> | undefined;
  /** @internal On the root that a template made: which kind it was. */
  madeBy: 'DataTemplate' | 'ControlTemplate' | undefined;
  /** @internal Made by the framework for its own use, as a list's default label. Tools can leave it out. */
  isInternal = false;

  /**
   * Set while it moves from one template to the next. Losing its context on the way would reset what is bound in it.
   * @internal
   */
  keepsContext = false;

  #parent: Element | null = null;
  #children = NO_CHILDREN;

  get Parent(): Element | null {
    return this.#parent;
  }

  /** Views, and also what is not drawn by itself: cells, spans, gesture recognizers. */
  get logicalChildren(): readonly Element[] {
    return this.#children;
  }

  /** The element whose `ControlTemplate` this one is part of. */
  get templatedParent(): Element | null {
    // Content that a presenter shows lies within a template without being part of it.
    let presenters = 0;
    for (let each: Element = this; each.#parent; each = each.#parent) {
      if (each !== this && each.presentsContent) presenters++;
      if (each.madeBy === 'ControlTemplate' && presenters-- === 0) return each.#parent;
    }
    return null;
  }

  /** Looks in the scope that this element was made in, then in those around it. */
  findByName<T extends object = Element>(name: string): T | undefined {
    for (let each: Element | null = this; each; each = each.#parent) {
      const found = each.nameScope?.get(name);
      if (found) return found as T;
    }
    return undefined;
  }

  override findResource(key: unknown): unknown {
    for (let each: Element | null = this; each; each = each.#parent) {
      const found = each.ownResource(key);
      if (found !== undefined) return found;
    }
    return Element.applicationResource(key);
  }

  /**
   * Where a lookup ends. `Application` sets it, so that its resources also reach elements that have no parent yet.
   * @internal
   */
  static applicationResource: (key: unknown) => unknown = () => undefined;

  /**
   * For when its own context has been cleared, after which Xamarin.Forms waits for the parent's to change.
   * @internal
   */
  takeContextFromParent(): void {
    this.#parent?.passContextTo(this);
  }

  /** @internal Undefined when this element's own dictionary lacks the key. */
  ownResource(_key: unknown): unknown {
    return undefined;
  }

  /**
   * True of a `ContentPresenter`, whose child belongs to the templated parent and takes that one's context.
   * @internal
   */
  protected get presentsContent(): boolean {
    return false;
  }

  /** Takes the child from any parent that has not given it up. */
  protected addLogicalChild(child: Element, index = this.#children.length): void {
    this.checkCanAdopt(child);
    if (child.#parent) child.#parent.releaseChild(child);
    if (this.#children === NO_CHILDREN) this.#children = [];
    this.#children.splice(index, 0, child);
    child.#parent = this;
    probe.observer?.childrenChanged(this);
    child.#moved();
    this.passContextTo(child);
    Element.ChildAddedEvent.raise(this, { Element: child });
    this.#raiseForDescendants(Element.DescendantAddedEvent, child);
  }

  /** Does nothing for an element that is not a child. */
  protected removeLogicalChild(child: Element): void {
    if (child.#parent !== this) return;
    this.#children.splice(this.#children.lastIndexOf(child), 1);
    child.#parent = null;
    probe.observer?.childrenChanged(this);
    child.#moved();
    if (!child.keepsContext) child.inheritBindingContext(null);
    Element.ChildRemovedEvent.raise(this, { Element: child });
    this.#raiseForDescendants(Element.DescendantRemovedEvent, child);
  }

  /** Changes a child's place among the others, and nothing else. */
  protected moveLogicalChild(child: Element, index: number): void {
    if (child.#parent !== this) return;
    this.#children.splice(this.#children.indexOf(child), 1);
    this.#children.splice(index, 0, child);
    probe.observer?.childrenChanged(this);
  }

  /** Another element is about to take this child. A subclass drops it from its own members too. */
  protected releaseChild(child: Element): void {
    this.removeLogicalChild(child);
  }

  /** @internal */
  protected checkCanAdopt(child: Element): void {
    for (let each: Element | null = this; each; each = each.#parent) {
      if (each === child) throw new RangeError(`A ${typeNameOf(classOf(child))} cannot be put inside itself.`);
    }
  }

  protected override onBindingContextChanged(): void {
    // A copy, because a binding may add and remove children meanwhile.
    for (const child of this.#children.length > 1 ? this.#children.slice() : this.#children) {
      if (child.#parent === this) this.passContextTo(child);
    }
  }

  /** @internal A list gives each row its item instead, and a template's root gets nothing. */
  protected passContextTo(child: Element): void {
    if (child.madeBy === undefined && !this.presentsContent) child.inheritBindingContext(this.BindingContext);
  }

  /** @internal The resources that this element can see have changed: those of these keys, or any. */
  protected onResourcesChanged(keys: ReadonlySet<unknown> | undefined): void {
    this.refreshDynamicResources(keys);
  }

  /** @internal Tells this element and those below it, as far as no nearer dictionary hides the keys. */
  protected spreadResourceChange(keys: ReadonlySet<unknown>): void {
    const stack: [Element, ReadonlySet<unknown>][] = [[this, keys]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [element, visible] = next;
      element.onResourcesChanged(visible);
      for (const child of element.#children.toReversed()) {
        const left = [...visible].filter((key) => child.ownResource(key) === undefined);
        if (left.length > 0) stack.push([child, left.length === visible.size ? visible : new Set(left)]);
      }
    }
  }

  /** @internal This element or one above it has another parent, or none. */
  protected onAncestryChanged(): void {}

  #moved(): void {
    const attached = this.#parent !== null;
    forEachInSubtree(this, (element) => {
      if (attached) element.onResourcesChanged(undefined);
      for (const { binding } of element.slots.values()) binding?.ancestryChanged();
      element.onAncestryChanged();
    });
  }

  #raiseForDescendants(event: EventDefinition<ElementEventArgs>, child: Element): void {
    for (let each: Element | null = this; each; each = each.#parent) {
      const ancestor = each;
      if (event.handlersOf(ancestor).length === 0) continue;
      forEachInSubtree(child, (element) => event.raise(ancestor, { Element: element }));
    }
  }
}

/** The element, then those around it. */
export function ancestryOf(element: Element): Element[] {
  const ancestry: Element[] = [];
  for (let each: Element | null = element; each; each = each.Parent) ancestry.push(each);
  return ancestry;
}

/** Parents first, without recursion. */
export function forEachInSubtree(root: Element, visit: (element: Element) => void): void {
  const stack = [root];
  for (let element = stack.pop(); element; element = stack.pop()) {
    visit(element);
    const children = element.logicalChildren;
    for (let index = children.length - 1; index >= 0; index--) stack.push(children[index] as Element);
  }
}
