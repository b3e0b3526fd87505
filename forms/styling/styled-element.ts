import { BindableProperty } from '../core/bindable-property.ts';
import { Element } from '../core/element.ts';
import { type Class, classOf, lineageOf, typeNameOf } from '../core/type-info.ts';
import { collectionOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { warn } from '../diagnostics/warnings.ts';
import { type Attachment, Behavior } from './behavior.ts';
import { implicitlyStyled, ResourceDictionary } from './resource-dictionary.ts';
import { Style, styleClassKey } from './style.ts';
import { TriggerBase } from './triggers.ts';

const classNames: ValueType<readonly string[]> = {
  name: 'IList<String>',
  is: Array.isArray,
  parse: (text) => text.split(',').flatMap((name) => name.trim() || []),
  format: (names) => names.join(', '),
};

const NONE: readonly never[] = [];
const lineages = new WeakMap<Class, Class[]>();

/** An element with resources, styles, triggers and behaviors. */
export class StyledElement extends Element {
  static override readonly typeName: string = 'StyledElement';
  static override readonly members: Record<string, ValueType> = {
    Resources: ResourceDictionary.type,
    StyleClass: classNames,
    class: classNames,
  };

  static readonly StyleProperty: BindableProperty<Style | null> = BindableProperty.create(
    StyledElement,
    'Style',
    Style.type,
    null,
    {
      changed: (element, _old, style) => element.#setExplicitStyle(style),
    },
  );
  declare Style: Style | null;

  static readonly BehaviorsProperty = attachments<Behavior>(StyledElement, 'Behaviors', Behavior.type);
  declare readonly Behaviors: ObservableCollection<Behavior>;
  static readonly TriggersProperty = attachments<TriggerBase>(StyledElement, 'Triggers', TriggerBase.type);
  declare readonly Triggers: ObservableCollection<TriggerBase>;

  #resources: ResourceDictionary | undefined;
  #stopFollowingResources: (() => void) | undefined;
  #classNames: readonly string[] = NONE;
  /** The implicit style that was found last. An explicit style that was there first keeps it from being applied. */
  #implicit: Style | undefined;
  #appliedImplicit: Style | undefined;
  #classStyles: readonly Style[] = NONE;
  #explicit: Style | null = null;

  get Resources(): ResourceDictionary {
    if (!this.#resources) this.Resources = new ResourceDictionary();
    return this.#resources as ResourceDictionary;
  }

  set Resources(resources: ResourceDictionary | null) {
    this.#stopFollowingResources?.();
    this.#resources = resources ?? undefined;
    this.#stopFollowingResources = resources?.subscribe((keys) => this.spreadResourceChange(keys));
    const keys = resources?.keys();
    if (keys?.size) this.spreadResourceChange(keys);
  }

  /** @internal Undefined rather than a new, empty dictionary. */
  get resourcesIfAny(): ResourceDictionary | undefined {
    return this.#resources;
  }

  get StyleClass(): readonly string[] {
    return this.#classNames;
  }

  set StyleClass(names: readonly string[]) {
    this.#classNames = names;
    this.#findStyles();
  }

  set class(names: readonly string[]) {
    this.StyleClass = names;
  }

  /** @internal In the order in which they were applied, so a later one wins. */
  get appliedStyles(): Style[] {
    return [this.#appliedImplicit, ...this.#classStyles, this.#explicit].filter((style) => style instanceof Style);
  }

  /** @internal */
  override ownResource(key: unknown): unknown {
    return this.#resources?.get(key);
  }

  /** @internal */
  protected override onResourcesChanged(keys: ReadonlySet<unknown> | undefined): void {
    super.onResourcesChanged(keys);
    this.#findStyles();
  }

  #setExplicitStyle(style: Style | null): void {
    if (style?.TargetType && !(this instanceof style.TargetType)) {
      const message = `The style is for ${typeNameOf(style.TargetType)}, and this is a ${typeNameOf(classOf(this))}.`;
      warn({ kind: 'styleTargetMismatch', target: this, property: StyledElement.StyleProperty, message });
    }
    this.#explicit?.unapply(this);
    this.#explicit = style;
    style?.apply(this);
  }

  /** Where none is found the old one stays, as it does when an element moves on a phone. */
  #findStyles(): void {
    const implicit = this.#findImplicitStyle() ?? this.#implicit;
    const old = this.#classStyles;
    const classStyles =
      this.#classNames.length > 0 ? this.#classNames.flatMap((name) => this.#findClassStyle(name) ?? []) : NONE;
    const sameClasses = classStyles.length === old.length && classStyles.every((style, index) => style === old[index]);
    if (implicit === this.#implicit && sameClasses) return;

    this.#explicit?.unapply(this);
    for (const style of old) style.unapply(this);
    if (implicit !== this.#implicit && (!this.#explicit || this.#explicit.CanCascade)) {
      this.#appliedImplicit?.unapply(this);
      this.#appliedImplicit = implicit;
      implicit?.apply(this);
    }
    this.#implicit = implicit;
    this.#classStyles = classStyles;
    for (const style of classStyles) style.apply(this);
    this.#explicit?.apply(this);
  }

  #findImplicitStyle(): Style | undefined {
    const type = classOf(this);
    let lineage = lineages.get(type);
    if (!lineage) {
      lineage = lineageOf(type);
      lineages.set(type, lineage);
    }
    for (const each of lineage) {
      if (!implicitlyStyled.has(each)) continue;
      const style = this.findResource(each);
      if (style instanceof Style && style.suits(this)) return style;
    }
    return undefined;
  }

  #findClassStyle(name: string): Style | undefined {
    const key = styleClassKey(name);
    const suitable = (styles: unknown) => (styles as Style[] | undefined)?.find((style) => style.suits(this));
    for (let each: Element | null = this; each; each = each.Parent) {
      const style = suitable(each.ownResource(key));
      if (style) return style;
    }
    return suitable(Element.applicationResource(key));
  }
}

/** A read-only collection, made on first use, whose items are attached to the element while they are in it. */
function attachments<T extends Attachment>(owner: Class<Element>, name: string, item: ValueType) {
  const type = collectionOf<ObservableCollection<T>>(item);
  return BindableProperty.create(owner, name, type, new ObservableCollection(), {
    readOnly: true,
    createDefault(element) {
      const collection = new ObservableCollection<T>();
      collection.subscribe((change) => {
        if (change.kind !== 'splice') return;
        for (const each of change.removed) each.detachFrom(element);
        for (const each of change.added) each.attachTo(element);
      });
      return collection;
    },
  });
}
