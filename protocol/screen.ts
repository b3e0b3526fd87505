import * as v from 'valibot';
import { knownWords } from './known-words.ts';
import { MAX_GESTURE_MS, MAX_GESTURE_POINTS, MAX_TYPED_LENGTH } from './limits.ts';
import { ElementId } from './tree.ts';

/** What a target that gives pictures of itself can do besides. `touch` is taps and drags; `text` is text and keys. */
const SCREEN_ABILITIES = ['touch', 'scroll', 'text', 'rotate'] as const;
export type ScreenAbility = (typeof SCREEN_ABILITIES)[number];
export const ScreenAbilities = knownWords(v.picklist(SCREEN_ABILITIES));

export const SCREEN_KEYS = [
  'Enter',
  'Backspace',
  'Delete',
  'Escape',
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'ArrowDown',
  'Home',
  'End',
] as const;
export type ScreenKey = (typeof SCREEN_KEYS)[number];

const Finite = v.pipe(v.number(), v.finite());
const Pixels = v.pipe(Finite, v.minValue(0));
const Duration = v.optional(v.pipe(Finite, v.minValue(0), v.maxValue(MAX_GESTURE_MS)));
const Nothing = v.object({});

/** In the display's own pixels, from the picture's top left corner. */
const point = { x: Pixels, y: Pixels };
export const Point = v.object(point);
export type Point = v.InferOutput<typeof Point>;

/** As shares of the picture, from 0 to 1. */
export const Box = v.object({ left: Finite, top: Finite, right: Finite, bottom: Finite });
export type Box = v.InferOutput<typeof Box>;

export const Display = v.object({
  /** Of what a picture shows, in the display's own pixels. The picture itself may have fewer. */
  width: Pixels,
  height: Pixels,
  /** Display pixels in one CSS pixel or device-independent unit. */
  density: Pixels,
  statusBarHeight: v.optional(Pixels),
  navigationBarHeight: v.optional(Pixels),
});
export type Display = v.InferOutput<typeof Display>;

export const screenRequests = {
  /** A target without `screen` in its handshake only takes the overlay off the page, for the browser to take the picture. */
  ScreenShotRequest: {
    params: v.object({
      element: v.optional(ElementId),
      /** The `stamp` of the picture that the sender has. While that one is current, the reply has no `capture`. */
      since: v.optional(v.string()),
    }),
    result: v.object({
      /** All that is in sight, as a PNG or JPEG in base64. */
      capture: v.optional(v.string()),
      stamp: v.optional(v.pipe(v.string(), v.maxLength(100))),
      /** Where the element is. */
      box: v.optional(Box),
      /** Part of the element is out of sight. */
      clipped: v.boolean(),
    }),
    reads: true,
  },
  GetDisplayDimensionsRequest: { params: Nothing, result: Display, reads: true },
  /** The innermost element at the point, if there is one. */
  GetElementAtRequest: {
    params: v.object({ ...point, internal: v.optional(v.boolean()) }),
    result: v.object({ element: v.optional(ElementId), box: v.optional(Box) }),
    reads: true,
  },
  /** No box for an element that is out of sight. */
  GetElementBoxRequest: {
    params: v.object({ element: ElementId }),
    result: v.object({ box: v.optional(Box) }),
    reads: true,
  },

  /** A tap, held for `duration` milliseconds. */
  TouchScreenRequest: { params: v.object({ ...point, duration: Duration }), result: Nothing, once: true },
  /** A drag along the path, which takes `duration` milliseconds. */
  GestureRequest: {
    params: v.object({
      path: v.pipe(
        v.array(Point),
        v.minLength(2),
        v.maxLength(MAX_GESTURE_POINTS, `A drag can have ${MAX_GESTURE_POINTS} points`),
      ),
      duration: Duration,
    }),
    result: Nothing,
    once: true,
  },
  /** Scrolls what is at the point, as a wheel does, by display pixels. */
  ScrollScreenRequest: { params: v.object({ ...point, deltaX: Finite, deltaY: Finite }), result: Nothing, once: true },
  /** Types into the field that has the focus. */
  SendTextRequest: {
    params: v.object({
      text: v.pipe(v.string(), v.maxLength(MAX_TYPED_LENGTH, `${MAX_TYPED_LENGTH} characters can be typed at once`)),
    }),
    result: Nothing,
    once: true,
  },
  SendKeyRequest: { params: v.object({ key: v.picklist(SCREEN_KEYS) }), result: Nothing, once: true },
  SetDeviceOrientationRequest: {
    params: v.object({ orientation: v.picklist(['Portrait', 'Landscape']) }),
    result: v.object({ width: Pixels, height: Pixels }),
  },
} as const;
