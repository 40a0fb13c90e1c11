// A page's camera, microphone and screen: the app is asked first, and then the browser.
import type { ControlledWeb } from '../controller/attachment.js';
import { CameraCaptureState, type MicrophoneCaptureState, ProtectedResourceType } from './feature-enums.js';
import type { FeaturePage } from './feature-page.js';
import { appHolds, refuseForLackOf } from './protected-resources.js';

type Kind = 'video' | 'audio';

const RESOURCES = { video: ProtectedResourceType.VIDEO_CAPTURE, audio: ProtectedResourceType.AUDIO_CAPTURE };
const PERMISSIONS = { video: 'CAMERA', audio: 'MICROPHONE' };

/** The tracks of one kind that a Web's pages have. */
class Capture {
  readonly tracks = new Set<MediaStreamTrack>();
  private state = CameraCaptureState.NONE;

  constructor(
    private readonly web: ControlledWeb,
    private readonly kind: Kind,
  ) {}

  add(track: MediaStreamTrack, page: FeaturePage): void {
    const stop = track.stop.bind(track);
    track.stop = () => (stop(), this.update());
    track.addEventListener('ended', () => this.update());
    page.onClose(() => track.stop());
    this.tracks.add(track);
    this.update();
  }

  update(): void {
    for (const track of this.tracks) if (track.readyState === 'ended') this.tracks.delete(track);
    const { NONE, PAUSED, ACTIVE } = CameraCaptureState;
    const originalState = this.state;
    this.state =
      this.tracks.size === 0 ? NONE : [...this.tracks].some(({ enabled }) => enabled) ? ACTIVE : PAUSED;
    if (this.state === originalState) return;
    const change = { originalState, newState: this.state };
    if (this.kind === 'video') this.web.tell('onCameraCaptureStateChange', change);
    else
      this.web.tell(
        'onMicrophoneCaptureStateChange',
        change as object as Record<keyof typeof change, MicrophoneCaptureState>,
      );
  }
}

const captures = new WeakMap<ControlledWeb, Record<Kind, Capture>>();

function capturesOf(web: ControlledWeb): Record<Kind, Capture> {
  if (!captures.has(web))
    captures.set(web, { video: new Capture(web, 'video'), audio: new Capture(web, 'audio') });
  return captures.get(web)!;
}

export function controlCapture(web: ControlledWeb, kind: Kind, action: 'resume' | 'pause' | 'end'): void {
  const capture = capturesOf(web)[kind];
  for (const track of [...capture.tracks]) {
    if (action !== 'end') track.enabled = action === 'resume';
    else {
      track.stop();
      track.dispatchEvent(new Event('ended'));
    }
  }
  capture.update();
}

/** As on a device, a request that the app has no callback for is refused. */
export function equip(page: FeaturePage): void {
  const { window, web } = page;
  const devices = window.navigator.mediaDevices as MediaDevices | undefined;
  if (!devices) return;
  const getOrigin = (): string => page.origin;
  const askApp = (ask: (answer: (isAllowed: boolean) => void) => void): Promise<void> =>
    new window.Promise((resolve, reject) =>
      ask((isAllowed) =>
        isAllowed ? resolve() : reject(new window.DOMException('Permission denied', 'NotAllowedError')),
      ),
    );

  const getUserMedia = devices.getUserMedia.bind(devices);
  devices.getUserMedia = (constraints) =>
    askApp((answer) => {
      const kinds = (['video', 'audio'] as const).filter((kind) => constraints?.[kind]);
      const needed = kinds.map((kind) => RESOURCES[kind]);
      if (!page.settings.onPermissionRequest) return answer(refuseForLackOf(web, 'onPermissionRequest'));
      const grant = (granted: readonly string[]): void =>
        answer(
          needed.every((resource) => granted.includes(resource)) &&
            kinds.every((kind) => appHolds(web, PERMISSIONS[kind])),
        );
      page.tell('onPermissionRequest', {
        request: { getOrigin, getAccessibleResource: () => [...needed], grant, deny: () => answer(false) },
      });
    }).then(async () => {
      const stream = await getUserMedia(constraints);
      for (const track of stream.getTracks()) capturesOf(web)[track.kind as Kind].add(track, page);
      return stream;
    });

  const getDisplayMedia = devices.getDisplayMedia?.bind(devices);
  devices.getDisplayMedia = (options) =>
    askApp((answer) => {
      if (!page.settings.onScreenCaptureRequest)
        return answer(refuseForLackOf(web, 'onScreenCaptureRequest'));
      page.tell('onScreenCaptureRequest', {
        handler: { getOrigin, grant: () => answer(true), deny: () => answer(false) },
      });
    }).then(() => getDisplayMedia(options));
}
