export { AbsoluteLayout } from './absolute-layout.ts';
export { ContentPresenter } from './content-presenter.ts';
export { ContentView } from './content-view.ts';
export { FlexLayout } from './flex-layout.ts';
export { Frame } from './frame.ts';
export { FrameRenderer } from './frame-renderer.ts';
export { Grid } from './grid.ts';
export {
  ColumnDefinition,
  ColumnDefinitionCollection,
  RowDefinition,
  RowDefinitionCollection,
} from './grid-definitions.ts';
export { Layout } from './layout.ts';
export { ScrollView } from './scroll-view.ts';
export { StackLayout } from './stack-layout.ts';
export { TemplatedView } from './templated-view.ts';
export { ViewLayout } from './view-layout.ts';
