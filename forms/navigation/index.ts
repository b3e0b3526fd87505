// It gives every element its `Navigation`.
import './navigation.ts';

export type { PromptOptions } from './dialogs.ts';
export { MultiPage } from './multi-page.ts';
export type { INavigation } from './navigation.ts';
export { type NavigationEventArgs, NavigationPage, type PoppedToRootEventArgs } from './navigation-page.ts';
export { TabbedPage, ToolbarPlacement } from './tabbed-page.ts';
export { ToolbarItem, ToolbarItemOrder } from './toolbar-item.ts';
