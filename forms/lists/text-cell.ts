import { BindableProperty } from '../core/bindable-property.ts';
import { Command, CommandFollower, type ICommand, runCommand } from '../data/command.ts';
import { Color } from '../values/color.ts';
import { ImageSource } from '../values/image-source.ts';
import { types } from '../values/types.ts';
import { type SizeRequest, sizeRequest } from '../views/size-request.ts';
import { View } from '../views/view.ts';
import { Cell } from './cell.ts';
import { DEFAULT_ROW_HEIGHT } from './row-window.ts';

const HEIGHT_WITH_DETAIL = 60;

/** Only views have renderers, so a text cell is drawn by one of these. Its renderer hears of the cell's properties. */
export class TextCellView extends View {
  static override readonly typeName: string = 'TextCellView';

  override isInternal = true;

  constructor(readonly cell: TextCell) {
    super();
  }

  protected override onMeasure(): SizeRequest {
    return sizeRequest(0, this.cell.Detail ? HEIGHT_WITH_DETAIL : DEFAULT_ROW_HEIGHT);
  }
}

/** A line of text, and a smaller one below it. */
export class TextCell extends Cell {
  static override readonly typeName: string = 'TextCell';

  static readonly TextProperty = BindableProperty.create(TextCell, 'Text', types.String, null);
  declare Text: string | null;
  static readonly TextColorProperty = BindableProperty.create(TextCell, 'TextColor', Color.type, Color.Default);
  declare TextColor: Color;
  static readonly DetailProperty = BindableProperty.create(TextCell, 'Detail', types.String, null);
  declare Detail: string | null;
  static readonly DetailColorProperty = BindableProperty.create(TextCell, 'DetailColor', Color.type, Color.Default);
  declare DetailColor: Color;
  static readonly CommandProperty: BindableProperty<ICommand | null> = BindableProperty.create(
    TextCell,
    'Command',
    Command.type,
    null,
    {
      changed(cell, _old, command) {
        cell.#follower.follow(command);
        // The next item that the cell shows may have no command, and must not inherit the last one's refusal.
        if (command) cell.#askCommand();
        else cell.setValueFromRenderer(Cell.IsEnabledProperty, true);
      },
    },
  );
  declare Command: ICommand | null;
  static readonly CommandParameterProperty: BindableProperty = BindableProperty.create(
    TextCell,
    'CommandParameter',
    types.Object,
    null,
    { changed: (cell) => cell.#askCommand() },
  );
  declare CommandParameter: unknown;

  readonly #view = new TextCellView(this);
  readonly #follower = new CommandFollower(() => this.#askCommand());

  constructor() {
    super();
    this.addLogicalChild(this.#view);
  }

  /** @internal */
  get content(): View {
    return this.#view;
  }

  override sendTapped(): void {
    super.sendTapped();
    if (this.IsEnabled) runCommand(this, 'Command', this.Command, this.CommandParameter);
  }

  protected override onPropertyChanged(property: BindableProperty): void {
    if (property === TextCell.DetailProperty) this.#view.invalidateMeasure();
    this.#view.nativeView?.propertyChanged(property);
  }

  #askCommand(): void {
    if (this.Command) this.setValueFromRenderer(Cell.IsEnabledProperty, this.Command.canExecute(this.CommandParameter));
  }
}

export class ImageCell extends TextCell {
  static override readonly typeName: string = 'ImageCell';

  static readonly ImageSourceProperty = BindableProperty.create(ImageCell, 'ImageSource', ImageSource.type, null);
  declare ImageSource: ImageSource | null;
}
