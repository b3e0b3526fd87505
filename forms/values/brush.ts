import { collectionOf, instanceOf, type ValueType } from '../core/value-type.ts';
import { ObservableCollection } from '../data/observable-collection.ts';
import { Color } from './color.ts';
import { Point } from './point.ts';
import { types } from './types.ts';

/** Paint for a background. Changing one that is in use redraws nothing: set a new one. */
export abstract class Brush {
  static readonly typeName: string = 'Brush';
  static readonly type: ValueType<Brush | null> = {
    name: 'Brush',
    is: (value) => value === null || value instanceof Brush,
    convert(value) {
      const color = value instanceof Color ? value : Color.type.convert?.(value);
      return color && new SolidColorBrush(color);
    },
    parse: (text) => new SolidColorBrush(Color.type.parse?.(text)),
    format: (brush) => String(brush ?? 'Default'),
  };

  static #default: Brush | undefined;

  static get Default(): Brush {
    Brush.#default ??= new SolidColorBrush();
    return Brush.#default;
  }

  get IsEmpty(): boolean {
    return this.toCss() === '';
  }

  /** For the `background` property. Empty when it paints nothing. */
  abstract toCss(): string;

  toString(): string {
    return this.toCss();
  }
}

export class SolidColorBrush extends Brush {
  static override readonly typeName: string = 'SolidColorBrush';
  static readonly contentProperty = 'Color';
  static readonly members = { Color: Color.type };

  readonly Color: Color;

  constructor(color = Color.Default) {
    super();
    this.Color = color;
  }

  equals(other: SolidColorBrush): boolean {
    return this.Color.equals(other.Color);
  }

  toCss(): string {
    return this.Color.toCss();
  }

  override toString(): string {
    return Color.type.format?.(this.Color) ?? '';
  }
}

export class GradientStop {
  static readonly typeName: string = 'GradientStop';
  static readonly members = { Color: Color.type, Offset: types.Single };

  readonly Color: Color;

  constructor(
    color = Color.Default,
    readonly Offset = 0,
  ) {
    this.Color = color;
  }
}

export abstract class GradientBrush extends Brush {
  static override readonly typeName: string = 'GradientBrush';
  static readonly contentProperty = 'GradientStops';
  static readonly members: Record<string, ValueType> = { GradientStops: collectionOf(instanceOf(() => GradientStop)) };

  readonly GradientStops: ObservableCollection<GradientStop>;

  constructor(stops: Iterable<GradientStop> = []) {
    super();
    this.GradientStops = new ObservableCollection(stops);
  }

  /** @internal `place` says where on the CSS gradient's line an offset lies. */
  protected gradient(opening: string, place = (offset: number) => offset): string {
    const stops = this.GradientStops.items
      .toSorted((a, b) => a.Offset - b.Offset)
      .map((stop) => `${stop.Color.toCss() || 'transparent'} ${percent(place(stop.Offset))}`);
    return stops.length === 0 ? '' : `${opening}, ${(stops.length > 1 ? stops : [stops, stops]).join(', ')})`;
  }
}

/** Its points are in shares of the painted box. */
export class LinearGradientBrush extends GradientBrush {
  static override readonly typeName: string = 'LinearGradientBrush';
  static override readonly members: Record<string, ValueType> = { StartPoint: Point.type, EndPoint: Point.type };

  constructor(
    stops?: Iterable<GradientStop>,
    readonly StartPoint = new Point(0, 0),
    readonly EndPoint = new Point(1, 1),
  ) {
    super(stops);
  }

  toCss(): string {
    const { X, Y } = this.StartPoint;
    const dx = this.EndPoint.X - X;
    const dy = this.EndPoint.Y - Y;
    const degrees = Number(((Math.atan2(dx, -dy) * 180) / Math.PI).toFixed(2));
    // CSS runs its line through the centre, as far as the corners reach. Each stop is projected onto that line.
    const reach = Math.abs(dx) + Math.abs(dy) || 1;
    const place = (offset: number) => 0.5 + ((X + dx * offset - 0.5) * dx + (Y + dy * offset - 0.5) * dy) / reach;
    return this.gradient(`linear-gradient(${degrees}deg`, place);
  }
}

export class RadialGradientBrush extends GradientBrush {
  static override readonly typeName: string = 'RadialGradientBrush';
  static override readonly members: Record<string, ValueType> = { Center: Point.type, Radius: types.Double };

  constructor(
    stops?: Iterable<GradientStop>,
    readonly Center = new Point(0.5, 0.5),
    readonly Radius = 0.5,
  ) {
    super(stops);
  }

  toCss(): string {
    const radius = percent(this.Radius);
    return this.gradient(`radial-gradient(${radius} ${radius} at ${percent(this.Center.X)} ${percent(this.Center.Y)}`);
  }
}

function percent(share: number): string {
  return `${Number((share * 100).toFixed(2))}%`;
}
