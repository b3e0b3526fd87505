export { Cell, ViewCell } from './cell.ts';
export {
  CollectionView,
  type ItemsViewScrolledEventArgs,
  type SelectionChangedEventArgs,
  SelectionMode,
} from './collection-view.ts';
export { ItemsView } from './items-view.ts';
export {
  type ItemTappedEventArgs,
  type ItemVisibilityEventArgs,
  ListView,
  ListViewCachingStrategy,
  type SelectedItemChangedEventArgs,
} from './list-view.ts';
export { ScrollToPosition } from './scroll-to-position.ts';
export { ImageCell, TextCell } from './text-cell.ts';
