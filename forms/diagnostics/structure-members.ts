import { ancestryOf, Element } from '../core/element.ts';
import { classOf, contentPropertyOf, findProperty, membersOf } from '../core/type-info.ts';
import type { ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { BindableLayout } from '../layouts/bindable-layout.ts';
import { ContentPresenter } from '../layouts/content-presenter.ts';
import { ContentPage } from '../pages/index.ts';
import { View } from '../views/view.ts';
import { findMember } from '../xaml/members.ts';
import type { ChildMember } from './structure-contract.ts';

/** The children that an inspector put in, which tells them from those that a custom control makes itself. */
export const placed = new WeakSet<Element>();

let samples: Element[] | undefined;

export function contentMembers(parent: Element): ChildMember[] {
  const content = childMember(parent, contentPropertyOf(classOf(parent)) ?? '');
  if (!content) return isFilledFromItems(parent) ? [itemsMember(parent)] : [];
  const others = [...membersOf(classOf(parent)).keys()].filter((name) => name !== content.name);
  return [content, ...others.flatMap((name) => childMember(parent, name) ?? [])];
}

/** All its members that hold elements, whether or not it has a content property. */
export function childMembers(parent: Element): ChildMember[] {
  const type = classOf(parent);
  const names = new Set([...membersOf(type).keys(), contentPropertyOf(type) ?? '']);
  return [...names].flatMap((name) => childMember(parent, name) ?? []);
}

export function memberHolding(element: Element): ChildMember | undefined {
  const { Parent } = element;
  if (!Parent) return undefined;
  if (element.madeBy === 'DataTemplate') return itemsMember(Parent);
  // A presenter only shows the content of the control whose template it is in.
  const owner = Parent instanceof ContentPresenter ? Parent.templatedParent : Parent;
  return owner ? childMembers(owner).find((member) => member.children().includes(element)) : undefined;
}

export function childMember(owner: Element, name: string): ChildMember | undefined {
  const member = findMember(classOf(owner), name);
  if (!member) return undefined;
  const { property, type } = member;
  const itemType = type.item ?? type;
  const held = () => Reflect.get(owner, name) as unknown;
  const collection = type.item && held();
  const list = collection instanceof ObservableCollection ? (collection as ObservableCollection<Element>) : undefined;
  const children = () => (list?.items ?? [held()]).filter((each) => each instanceof Element);
  if (type.item ? !list || itemType.is('') : !holdsViews(type)) return undefined;

  const set = (child: Element | null) => {
    if (!property) Reflect.set(owner, name, child);
    else if (child) owner.setValue(property, child);
    else owner.clearValue(property);
  };
  const isContent = name === contentPropertyOf(classOf(owner));
  return {
    owner,
    name,
    single: !list,
    bound: (property && owner.slots.get(property)?.binding !== undefined) || (isContent && isFilledFromItems(owner)),
    itemType: itemType.name,
    row: rowOf(owner),
    children,
    accepts: (child) => itemType.is(child),
    insert(child: Element, index) {
      placed.add(child);
      if (list) list.insert(index, child);
      else set(child);
    },
    remove(child: Element) {
      child.keepsContext = true;
      try {
        if (list) list.remove(child);
        else if (held() === child) set(null);
      } finally {
        child.keepsContext = false;
      }
    },
  };
}

/** A value type tells only whether a given value is one. */
function holdsViews(type: ValueType): boolean {
  samples ??= [new View(), new ContentPage()];
  return !type.is('') && samples.some((sample) => type.is(sample));
}

function isFilledFromItems(element: Element): boolean {
  return [BindableLayout.ItemsSourceProperty, findProperty(classOf(element), 'ItemsSource')].some((property) => {
    const slot = property && element.slots.get(property);
    return slot !== undefined && (slot.binding !== undefined || slot.value !== null);
  });
}

function itemsMember(owner: Element): ChildMember {
  const refuse = () => {
    throw new Error('Its ItemsSource makes its children.');
  };
  return {
    owner,
    name: 'ItemsSource',
    single: false,
    bound: true,
    itemType: 'Object',
    row: rowOf(owner),
    children: () => owner.logicalChildren,
    accepts: () => false,
    insert: refuse,
    remove: refuse,
  };
}

function rowOf(element: Element): Element | undefined {
  return ancestryOf(element).find(({ madeBy }) => madeBy === 'DataTemplate');
}
