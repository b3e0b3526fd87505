// All that is named here is supported for good, but for the members marked as internal, which the package's types omit.

export {
  type AnimationOptions,
  animate,
  cancelAnimations,
  Easing,
  fadeTo,
  isAnimating,
  layoutTo,
  rotateTo,
  rotateXTo,
  rotateYTo,
  scaleTo,
  translateTo,
} from './animation/index.ts';
export { Application } from './application.ts';
export { Binding, type BindingOptions, TemplateBinding, type ValueConverter } from './binding/binding.ts';
export { BindingBase } from './binding/binding-base.ts';
export { DO_NOTHING } from './binding/binding-expression.ts';
export { BindingMode } from './binding/binding-mode.ts';
export { MultiBinding, type MultiValueConverter } from './binding/multi-binding.ts';
export { RelativeSource, RelativeSourceMode } from './binding/relative-source.ts';
export {
  ActivityIndicator,
  ActivityIndicatorRenderer,
  BoxView,
  BoxViewRenderer,
  Button,
  ButtonContentLayout,
  ButtonRenderer,
  CheckBox,
  CheckBoxRenderer,
  type CheckedChangedEventArgs,
  type DateChangedEventArgs,
  DatePicker,
  DatePickerRenderer,
  Editor,
  EditorRenderer,
  Entry,
  EntryRenderer,
  Font,
  FormattedString,
  Image,
  ImagePosition,
  ImageRenderer,
  InputView,
  Label,
  LabelRenderer,
  Picker,
  PickerRenderer,
  ProgressBar,
  ProgressBarRenderer,
  SearchBar,
  SearchBarRenderer,
  Slider,
  SliderRenderer,
  Span,
  Stepper,
  StepperRenderer,
  Switch,
  SwitchRenderer,
  type TextChangedEventArgs,
  TimePicker,
  TimePickerRenderer,
  type ToggledEventArgs,
  type ValueChangedEventArgs,
} from './controls/index.ts';
export { BindableObject } from './core/bindable-object.ts';
export { BindableProperty, type PropertyOptions } from './core/bindable-property.ts';
export { Element } from './core/element.ts';
export { EventDefinition, type EventHandler, type FormsEvent } from './core/events.ts';
export { collectionOf, instanceOf, type ValueType } from './core/value-type.ts';
export { Command, type ICommand } from './data/command.ts';
export { notify } from './data/notifications.ts';
export { type CollectionChange, ObservableCollection } from './data/observable-collection.ts';
export { ObservableMap } from './data/observable-map.ts';
export { ObservableObject, observable } from './data/observable-object.ts';
export { setWarningHandler, type Warning } from './diagnostics/warnings.ts';
export { BindableLayout } from './layouts/bindable-layout.ts';
export {
  AbsoluteLayout,
  ColumnDefinition,
  ColumnDefinitionCollection,
  ContentPresenter,
  ContentView,
  FlexLayout,
  Frame,
  FrameRenderer,
  Grid,
  Layout,
  RowDefinition,
  RowDefinitionCollection,
  ScrollView,
  StackLayout,
  TemplatedView,
  ViewLayout,
} from './layouts/index.ts';
export {
  Cell,
  CollectionView,
  ImageCell,
  type ItemsViewScrolledEventArgs,
  type ItemTappedEventArgs,
  type ItemVisibilityEventArgs,
  ListView,
  ListViewCachingStrategy,
  ScrollToPosition,
  type SelectedItemChangedEventArgs,
  type SelectionChangedEventArgs,
  SelectionMode,
  TextCell,
  ViewCell,
} from './lists/index.ts';
export {
  type INavigation,
  MultiPage,
  type NavigationEventArgs,
  NavigationPage,
  type PoppedToRootEventArgs,
  type PromptOptions,
  TabbedPage,
  ToolbarItem,
  ToolbarItemOrder,
  ToolbarPlacement,
} from './navigation/index.ts';
export { ContentPage, Page, PageRenderer, TemplatedPage } from './pages/index.ts';
export {
  applyTextStyle,
  applyWrapping,
  flush,
  type Mounted,
  type MountOptions,
  measureText,
  mount,
  Renderer,
  registerRenderer,
  type TextRun,
  type TextStyle,
  type Wrapping,
} from './rendering/index.ts';
export { Behavior } from './styling/behavior.ts';
export { BindingCondition, PropertyCondition } from './styling/conditions.ts';
export { ResourceDictionary } from './styling/resource-dictionary.ts';
export { DynamicResource, Setter } from './styling/setter.ts';
export { Style } from './styling/style.ts';
export { DataTrigger, EventTrigger, MultiTrigger, Trigger, type TriggerAction } from './styling/triggers.ts';
export { ControlTemplate, DataTemplate, DataTemplateSelector } from './templates/templates.ts';
export { defineEnum, type MemberOf } from './values/enum.ts';
export {
  AbsoluteLayoutFlags,
  Aspect,
  Brush,
  ClearButtonVisibility,
  Color,
  CornerRadius,
  Device,
  EditorAutoSizeOption,
  FileImageSource,
  FlexAlignContent,
  FlexAlignItems,
  FlexAlignSelf,
  FlexBasis,
  FlexDirection,
  FlexJustify,
  FlexPosition,
  FlexWrap,
  FlowDirection,
  FontAttributes,
  GradientBrush,
  GradientStop,
  GridLength,
  GridUnitType,
  ImageSource,
  Keyboard,
  LayoutAlignment,
  LayoutOptions,
  LinearGradientBrush,
  LineBreakMode,
  ListViewSelectionMode,
  OSAppTheme,
  Point,
  RadialGradientBrush,
  Rectangle,
  ReturnType,
  ScrollBarVisibility,
  ScrollOrientation,
  SeparatorVisibility,
  Size,
  SolidColorBrush,
  StackOrientation,
  TargetIdiom,
  TextAlignment,
  TextDecorations,
  TextTransform,
  TextType,
  Thickness,
  TimeSpan,
  UriImageSource,
} from './values/index.ts';
export { types } from './values/types.ts';
export {
  AutomationProperties,
  EllipseGeometry,
  Geometry,
  GestureRecognizer,
  RectangleGeometry,
  type SizeRequest,
  sizeRequest,
  TapGestureRecognizer,
  View,
  Visual,
  VisualElement,
} from './views/index.ts';
export {
  type LoadOptions,
  loadXaml,
  type ProvideValueContext,
  registerTypes,
  XamlError,
  type XamlErrorKind,
} from './xaml/index.ts';
