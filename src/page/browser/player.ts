// A slider with a play button. The page uses it to fly along a route, and to step through a search's routes.
import { byId } from './dom.js';
import { onChange } from './state.js';

const PLAY_MILLISECONDS = 20_000;
const MAX_STEP_MILLISECONDS = 500;
const MIN_STEP_MILLISECONDS = 20;

export interface Playback {
  at: number;
  last: number;
  isPlaying: boolean;
  /** The slider's value in words, for screen readers. */
  text: string;
}

/** `label` is the play button's text. Returns the function that draws the player. */
export function player(
  sliderId: string,
  buttonId: string,
  label: string,
  moveTo: (at: number, isPlaying: boolean) => void,
) {
  const slider = byId<HTMLInputElement>(sliderId);
  const button = byId(buttonId);
  let shown: Playback = { at: 0, last: 0, isPlaying: false, text: '' };
  let timer: number | undefined;
  slider.addEventListener('input', () => moveTo(slider.valueAsNumber, false));
  button.addEventListener('click', () => {
    const { at, last, isPlaying } = shown;
    moveTo(at === last && !isPlaying ? 0 : at, !isPlaying);
  });

  const keepTime = onChange((isPlaying: boolean, last: number) => {
    clearInterval(timer);
    button.textContent = isPlaying ? 'Pause' : label;
    const stride = Math.ceil((last * MIN_STEP_MILLISECONDS) / PLAY_MILLISECONDS);
    const advance = () => moveTo(Math.min(last, shown.at + stride), shown.at + stride < last);
    if (isPlaying) {
      timer = window.setInterval(advance, Math.min(MAX_STEP_MILLISECONDS, (stride * PLAY_MILLISECONDS) / last));
    }
  });
  return (playback: Playback) => {
    shown = playback;
    slider.max = String(playback.last);
    slider.value = String(playback.at);
    slider.setAttribute('aria-valuetext', playback.text);
    keepTime(playback.isPlaying, playback.last);
  };
}
