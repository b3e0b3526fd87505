import { BindableProperty } from '../core/bindable-property.ts';
import type { Element } from '../core/element.ts';
import { EventDefinition, type FormsEvent } from '../core/events.ts';
import { ScrollBarVisibility, ScrollOrientation } from '../values/enums.ts';
import { Size } from '../values/size.ts';
import { types } from '../values/types.ts';
import { contains } from '../views/child-collection.ts';
import { flush } from '../views/frame-queue.ts';
import { NO_SIZE, type SizeRequest, sizeRequest } from '../views/size-request.ts';
import type { View } from '../views/view.ts';
import type { VisualElement } from '../views/visual-element.ts';
import { contentProperty } from './content-host.ts';
import { Layout } from './layout.ts';

export interface ScrolledEventArgs {
  ScrollX: number;
  ScrollY: number;
}

/** The renderer scrolls, and sets `done` to a promise of the end. */
export interface ScrollToRequest extends ScrolledEventArgs {
  ShouldAnimate: boolean;
  done?: Promise<void>;
}

type Position = 'MakeVisible' | 'Start' | 'Center' | 'End';

const { create } = BindableProperty;
const RESULT = { readOnly: true };
/** What a stack can compress it to. */
const LEAST = 40;

/** One view that may be larger than the room for it. */
export class ScrollView extends Layout {
  static override readonly typeName: string = 'ScrollView';
  static override readonly contentProperty: string = 'Content';

  static readonly ContentProperty: BindableProperty<View | null> = contentProperty(ScrollView, (view, old, content) => {
    if (old) view.removeLogicalChild(old);
    if (content) view.addLogicalChild(content);
  });
  declare Content: View | null;
  static readonly OrientationProperty = create(
    ScrollView,
    'Orientation',
    ScrollOrientation.type,
    ScrollOrientation.Vertical,
    { affectsLayout: true },
  );
  declare Orientation: ScrollOrientation;
  static readonly HorizontalScrollBarVisibilityProperty = create(
    ScrollView,
    'HorizontalScrollBarVisibility',
    ScrollBarVisibility.type,
    ScrollBarVisibility.Default,
  );
  declare HorizontalScrollBarVisibility: ScrollBarVisibility;
  static readonly VerticalScrollBarVisibilityProperty = create(
    ScrollView,
    'VerticalScrollBarVisibility',
    ScrollBarVisibility.type,
    ScrollBarVisibility.Default,
  );
  declare VerticalScrollBarVisibility: ScrollBarVisibility;
  static readonly ContentSizeProperty = create(ScrollView, 'ContentSize', Size.type, new Size(0, 0), RESULT);
  declare readonly ContentSize: Size;
  static readonly ScrollXProperty = create(ScrollView, 'ScrollX', types.Double, 0, RESULT);
  declare readonly ScrollX: number;
  static readonly ScrollYProperty = create(ScrollView, 'ScrollY', types.Double, 0, RESULT);
  declare readonly ScrollY: number;

  static readonly ScrolledEvent = EventDefinition.create<ScrolledEventArgs>(ScrollView, 'Scrolled');
  declare readonly Scrolled: FormsEvent<ScrolledEventArgs>;
  static readonly ScrollToRequestedEvent = EventDefinition.create<ScrollToRequest>(ScrollView, 'ScrollToRequested');
  declare readonly ScrollToRequested: FormsEvent<ScrollToRequest>;

  /** @internal */
  get scrollsHorizontally(): boolean {
    return this.Orientation === ScrollOrientation.Horizontal || this.Orientation === ScrollOrientation.Both;
  }

  /** @internal */
  get scrollsVertically(): boolean {
    return this.Orientation === ScrollOrientation.Vertical || this.Orientation === ScrollOrientation.Both;
  }

  /** @internal */
  override get mirrorsChildren(): boolean {
    return false;
  }

  /** Resolves when the scrolling has ended. */
  async scrollTo(x: number, y: number, animated = false): Promise<void> {
    flush();
    const request: ScrollToRequest = { ScrollX: x, ScrollY: y, ShouldAnimate: animated };
    ScrollView.ScrollToRequestedEvent.raise(this, request);
    await request.done;
  }

  async scrollToElement(element: VisualElement, position: Position = 'MakeVisible', animated = false): Promise<void> {
    if (element === this || !contains(this, element))
      throw new RangeError('The element is not inside this ScrollView.');
    flush();
    let [left, top] = [0, 0];
    for (let each: VisualElement | undefined = element; each && each !== this; each = each.host) {
      left += each.X;
      top += each.Y;
    }
    const x = offsetShowing(left, element.Width, this.ScrollX, this.Width, position);
    await this.scrollTo(x, offsetShowing(top, element.Height, this.ScrollY, this.Height, position), animated);
  }

  /** @internal For the renderer. */
  setScrolledPosition(ScrollX: number, ScrollY: number): void {
    if (ScrollX === this.ScrollX && ScrollY === this.ScrollY) return;
    this.setValueFromRenderer(ScrollView.ScrollXProperty, ScrollX);
    this.setValueFromRenderer(ScrollView.ScrollYProperty, ScrollY);
    ScrollView.ScrolledEvent.raise(this, { ScrollX, ScrollY });
  }

  protected override onMeasure(widthConstraint: number, heightConstraint: number): SizeRequest {
    const { width, height, minWidth, minHeight } = this.#measureContent(widthConstraint, heightConstraint);
    return sizeRequest(width, height, Math.min(LEAST, minWidth), Math.min(LEAST, minHeight));
  }

  protected override layoutChildren(x: number, y: number, width: number, height: number): void {
    const { Content: content, Padding: padding, scrollsHorizontally, scrollsVertically } = this;
    const request = this.#measureContent(width, height);
    const across = scrollsHorizontally ? Math.max(width, request.width) : width;
    const down = scrollsVertically ? Math.max(height, request.height) : height;
    content?.layoutInRegion(x, y, across, down);
    const size = new Size(
      across + (scrollsHorizontally ? padding.Horizontal : 0),
      down + (scrollsVertically ? padding.Vertical : 0),
    );
    this.setValueFromRenderer(ScrollView.ContentSizeProperty, content ? size : new Size(0, 0));
  }

  protected override releaseChild(child: Element): void {
    if (child === this.Content) this.setValueFromRenderer(ScrollView.ContentProperty, null);
    super.releaseChild(child);
  }

  #measureContent(width: number, height: number): SizeRequest {
    return (
      this.Content?.measureWithMargin(
        this.scrollsHorizontally ? Infinity : width,
        this.scrollsVertically ? Infinity : height,
      ) ?? NO_SIZE
    );
  }
}

function offsetShowing(start: number, size: number, offset: number, viewport: number, position: Position): number {
  const atEnd = start + size - viewport;
  if (position === 'MakeVisible') return Math.min(start, Math.max(offset, atEnd));
  return position === 'Start' ? start : position === 'End' ? atEnd : (start + atEnd) / 2;
}
