export * from '../web/index.js';
export {
  OfflineResourceType,
  PressureLevel,
  RenderProcessMode,
  SecureDnsMode,
} from '../web/controller/accepted-methods.js';
export { WebDownloadManager } from '../web/features/downloads/download-manager.js';
export { GeolocationPermissions } from '../web/features/geolocation-permissions.js';
export { MediaType, SourceType } from '../web/features/takeover/native-media.js';
export { WebStorage, type WebStorageOrigin } from '../web/features/web-storage.js';
export { WebDataBase } from '../web/features/web-data-base.js';
export { once } from '../web/web-engine.js';
