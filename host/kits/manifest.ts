// Which system modules we have, and which kit exports each under which name. It is plain data, because the
// compiler, `same-layer check` and the docs' tables read it in Node.

export interface SystemModule {
  /**
   * Its file under `host/kits`, without the ending. The file's named exports are the module's members. The
   * module's default export is the file's, or else all those members as one namespace.
   */
  readonly file: string;
  /** hypium, an ohpm package, is in none. */
  readonly kit?: `@kit.${string}`;
  /** The kit's name for the default export. Without it, the kit passes on every named export. */
  readonly as?: string;
  /** The named exports that the kit passes on besides `as`. */
  readonly also?: readonly string[];
  /** The kit's names for named exports, where they differ from the module's. */
  readonly renamed?: Readonly<Record<string, string>>;
}

/** By the SDK's module name, in order. */
// oxfmt-ignore
export const SYSTEM_MODULES: Readonly<Record<string, SystemModule>> = {
  '@arkts.collections': { file: 'collections', kit: '@kit.ArkTS', as: 'collections' },
  '@ohos.abilityAccessCtrl': { file: 'ability-access-ctrl', kit: '@kit.AbilityKit', as: 'abilityAccessCtrl' },
  '@ohos.accessibility.config': { file: 'accessibility-config', kit: '@kit.AccessibilityKit', as: 'config' },
  '@ohos.animator': { file: 'animator', kit: '@kit.ArkUI', as: 'Animator', also: ['SimpleAnimatorOptions'] },
  '@ohos.app.ability.Ability': { file: 'ability/ability', kit: '@kit.AbilityKit', as: 'Ability' },
  '@ohos.app.ability.AbilityConstant': { file: 'ability/ability-constant', kit: '@kit.AbilityKit', as: 'AbilityConstant' },
  '@ohos.app.ability.abilityDelegatorRegistry': { file: 'ability-delegator/index', kit: '@kit.TestKit', as: 'abilityDelegatorRegistry' },
  '@ohos.app.ability.AbilityStage': { file: 'ability/ability-stage', kit: '@kit.AbilityKit', as: 'AbilityStage' },
  '@ohos.app.ability.application': { file: 'ability/application', kit: '@kit.AbilityKit', as: 'application' },
  '@ohos.app.ability.ConfigurationConstant': { file: 'ability/configuration-constant', kit: '@kit.AbilityKit', as: 'ConfigurationConstant' },
  '@ohos.app.ability.contextConstant': { file: 'ability/context-constant', kit: '@kit.AbilityKit', as: 'contextConstant' },
  '@ohos.app.ability.errorManager': { file: 'error-manager', kit: '@kit.AbilityKit', as: 'errorManager' },
  '@ohos.app.ability.UIAbility': { file: 'ability/ui-ability', kit: '@kit.AbilityKit', as: 'UIAbility' },
  '@ohos.app.ability.Want': { file: 'ability/want', kit: '@kit.AbilityKit', as: 'Want' },
  '@ohos.app.ability.wantConstant': { file: 'ability/want-constant', kit: '@kit.AbilityKit', as: 'wantConstant' },
  '@ohos.app.appstartup.StartupConfigEntry': { file: 'ability/startup-config-entry', kit: '@kit.AbilityKit', as: 'StartupConfigEntry' },
  '@ohos.app.appstartup.startupManager': { file: 'ability/startup-manager', kit: '@kit.AbilityKit', as: 'startupManager' },
  '@ohos.app.appstartup.StartupTask': { file: 'ability/startup-task', kit: '@kit.AbilityKit', as: 'StartupTask' },
  '@ohos.application.abilityDelegatorRegistry': { file: 'ability-delegator/index', kit: '@kit.TestKit', as: 'abilityDelegatorRegistry' },
  '@ohos.arkui.componentSnapshot': { file: 'component-snapshot', kit: '@kit.ArkUI', as: 'componentSnapshot' },
  '@ohos.arkui.componentUtils': { file: 'component-utils', kit: '@kit.ArkUI', as: 'componentUtils' },
  '@ohos.arkui.dragController': { file: 'drag-controller', kit: '@kit.ArkUI', as: 'dragController' },
  '@ohos.arkui.inspector': { file: 'inspector', kit: '@kit.ArkUI', as: 'inspector' },
  '@ohos.arkui.modifier': { file: 'arkui-modifier', kit: '@kit.ArkUI' },
  '@ohos.arkui.node': { file: 'arkui-node', kit: '@kit.ArkUI' },
  '@ohos.arkui.observer': { file: 'ui-observer', kit: '@kit.ArkUI', as: 'uiObserver' },
  '@ohos.arkui.shape': { file: 'arkui-shape', kit: '@kit.ArkUI' },
  '@ohos.arkui.StateManagement': { file: 'state-management', kit: '@kit.ArkUI' },
  '@ohos.arkui.UIContext': { file: 'ui-context', kit: '@kit.ArkUI' },
  '@ohos.base': { file: 'base', kit: '@kit.BasicServicesKit' },
  '@ohos.buffer': { file: 'buffer', kit: '@kit.ArkTS', as: 'buffer' },
  '@ohos.bundle.bundleManager': { file: 'bundle-manager', kit: '@kit.AbilityKit', as: 'bundleManager' },
  '@ohos.bytrace': { file: 'hi-trace-meter', kit: '@kit.PerformanceAnalysisKit', as: 'bytrace' },
  '@ohos.curves': { file: 'curves', kit: '@kit.ArkUI', as: 'curves' },
  '@ohos.data.preferences': { file: 'preferences/index', kit: '@kit.ArkData', as: 'preferences' },
  '@ohos.data.relationalStore': { file: 'relational-store/index', kit: '@kit.ArkData', as: 'relationalStore' },
  '@ohos.data.unifiedDataChannel': { file: 'unified-data-channel', kit: '@kit.ArkData', as: 'unifiedDataChannel' },
  '@ohos.data.uniformTypeDescriptor': { file: 'uniform-type-descriptor', kit: '@kit.ArkData', as: 'uniformTypeDescriptor' },
  '@ohos.deviceInfo': { file: 'device-info', kit: '@kit.BasicServicesKit', as: 'deviceInfo' },
  '@ohos.display': { file: 'display', kit: '@kit.ArkUI', as: 'display' },
  '@ohos.events.emitter': { file: 'emitter', kit: '@kit.BasicServicesKit', as: 'emitter' },
  '@ohos.file.fileuri': { file: 'file-uri', kit: '@kit.CoreFileKit', as: 'fileUri' },
  '@ohos.file.fs': { file: 'file-io/index', kit: '@kit.CoreFileKit', as: 'fileIo' },
  '@ohos.file.hash': { file: 'file-hash', kit: '@kit.CoreFileKit', as: 'hash' },
  '@ohos.file.photoAccessHelper': { file: 'pickers/photo-picker', kit: '@kit.MediaLibraryKit', as: 'photoAccessHelper' },
  '@ohos.file.picker': { file: 'pickers/index', kit: '@kit.CoreFileKit', as: 'picker' },
  '@ohos.font': { file: 'font', kit: '@kit.ArkUI', as: 'font' },
  '@ohos.graphics.drawing': { file: 'graphics-drawing', kit: '@kit.ArkGraphics2D', as: 'drawing' },
  '@ohos.graphics.uiEffect': { file: 'ui-effect', kit: '@kit.ArkGraphics2D', as: 'uiEffect' },
  '@ohos.hilog': { file: 'hilog', kit: '@kit.PerformanceAnalysisKit', as: 'hilog' },
  '@ohos.hiTraceChain': { file: 'hi-trace-chain', kit: '@kit.PerformanceAnalysisKit', as: 'hiTraceChain' },
  '@ohos.hiTraceMeter': { file: 'hi-trace-meter', kit: '@kit.PerformanceAnalysisKit', as: 'hiTraceMeter' },
  '@ohos.i18n': { file: 'localization/i18n', kit: '@kit.LocalizationKit', as: 'i18n' },
  '@ohos.inputMethod': { file: 'input-method', kit: '@kit.IMEKit', as: 'inputMethod' },
  '@ohos.intl': { file: 'localization/intl', kit: '@kit.LocalizationKit', as: 'intl' },
  '@ohos.matrix4': { file: 'matrix4/index', kit: '@kit.ArkUI', as: 'matrix4' },
  '@ohos.measure': { file: 'measure', kit: '@kit.ArkUI', as: 'MeasureText' },
  '@ohos.mediaquery': { file: 'media-query', kit: '@kit.ArkUI', as: 'mediaquery' },
  '@ohos.multimedia.image': { file: 'image/index', kit: '@kit.ImageKit', as: 'image' },
  '@ohos.multimedia.media': { file: 'media', kit: '@kit.MediaKit', as: 'media' },
  '@ohos.multimodalInput.intentionCode': { file: 'intention-code', kit: '@kit.InputKit' },
  '@ohos.multimodalInput.keyCode': { file: 'key-code', kit: '@kit.InputKit' },
  '@ohos.multimodalInput.mouseEvent': { file: 'mouse-event', kit: '@kit.InputKit', renamed: { Action: 'MouseAction', ToolType: 'MouseToolType' } },
  '@ohos.multimodalInput.pointer': { file: 'pointer', kit: '@kit.InputKit', as: 'pointer' },
  '@ohos.net.connection': { file: 'connection', kit: '@kit.NetworkKit', as: 'connection' },
  '@ohos.net.http': { file: 'network/http', kit: '@kit.NetworkKit', as: 'http' },
  '@ohos.net.webSocket': { file: 'network/web-socket', kit: '@kit.NetworkKit', as: 'webSocket' },
  '@ohos.pasteboard': { file: 'pasteboard/index', kit: '@kit.BasicServicesKit', as: 'pasteboard' },
  '@ohos.prompt': { file: 'prompt-action', kit: '@kit.ArkUI', as: 'prompt' },
  '@ohos.promptAction': { file: 'prompt-action', kit: '@kit.ArkUI', as: 'promptAction', also: ['ImmersiveMode', 'LevelMode', 'LevelOrder'] },
  '@ohos.request': { file: 'network/request', kit: '@kit.BasicServicesKit', as: 'request' },
  '@ohos.resourceManager': { file: 'resource-manager', kit: '@kit.LocalizationKit', as: 'resourceManager' },
  '@ohos.router': { file: 'router', kit: '@kit.ArkUI', as: 'router' },
  '@ohos.security.cryptoFramework': { file: 'crypto-framework', kit: '@kit.CryptoArchitectureKit', as: 'cryptoFramework' },
  '@ohos.systemDateTime': { file: 'system-date-time', kit: '@kit.BasicServicesKit', as: 'systemDateTime' },
  '@ohos.taskpool': { file: 'threads/taskpool', kit: '@kit.ArkTS', as: 'taskpool' },
  '@ohos.UiTest': { file: 'ui-test/index', kit: '@kit.TestKit' },
  '@ohos.uri': { file: 'uri', kit: '@kit.ArkTS', as: 'uri' },
  '@ohos.url': { file: 'url', kit: '@kit.ArkTS', as: 'url' },
  '@ohos.util': { file: 'util/index', kit: '@kit.ArkTS', as: 'util' },
  '@ohos.util.ArrayList': { file: 'containers/array-list', kit: '@kit.ArkTS', as: 'ArrayList' },
  '@ohos.util.Deque': { file: 'containers/deque', kit: '@kit.ArkTS', as: 'Deque' },
  '@ohos.util.HashMap': { file: 'containers/hash-map', kit: '@kit.ArkTS', as: 'HashMap' },
  '@ohos.util.HashSet': { file: 'containers/hash-set', kit: '@kit.ArkTS', as: 'HashSet' },
  '@ohos.util.json': { file: 'json', kit: '@kit.ArkTS', as: 'JSON' },
  '@ohos.util.LightWeightMap': { file: 'containers/light-weight-map', kit: '@kit.ArkTS', as: 'LightWeightMap' },
  '@ohos.util.LightWeightSet': { file: 'containers/light-weight-set', kit: '@kit.ArkTS', as: 'LightWeightSet' },
  '@ohos.util.LinkedList': { file: 'containers/linked-list', kit: '@kit.ArkTS', as: 'LinkedList' },
  '@ohos.util.List': { file: 'containers/list', kit: '@kit.ArkTS', as: 'List' },
  '@ohos.util.PlainArray': { file: 'containers/plain-array', kit: '@kit.ArkTS', as: 'PlainArray' },
  '@ohos.util.Queue': { file: 'containers/queue', kit: '@kit.ArkTS', as: 'Queue' },
  '@ohos.util.Stack': { file: 'containers/stack', kit: '@kit.ArkTS', as: 'Stack' },
  '@ohos.util.TreeMap': { file: 'containers/tree-map', kit: '@kit.ArkTS', as: 'TreeMap' },
  '@ohos.util.TreeSet': { file: 'containers/tree-set', kit: '@kit.ArkTS', as: 'TreeSet' },
  '@ohos.util.Vector': { file: 'containers/vector', kit: '@kit.ArkTS', as: 'Vector' },
  '@ohos.vibrator': { file: 'vibrator', kit: '@kit.SensorServiceKit', as: 'vibrator' },
  '@ohos.web.netErrorList': { file: 'net-error-list', kit: '@kit.ArkWeb' },
  '@ohos.web.webview': { file: 'webview', kit: '@kit.ArkWeb', as: 'webview' },
  '@ohos.window': { file: 'window', kit: '@kit.ArkUI', as: 'window' },
  '@ohos.worker': { file: 'threads/worker', kit: '@kit.ArkTS', as: 'worker' },
  '@ohos.zlib': { file: 'zlib/index', kit: '@kit.BasicServicesKit', as: 'zlib' },
  '@ohos/hypium': { file: 'hypium/index' },
  '@system.prompt': { file: 'system-prompt', kit: '@kit.ArkUI', as: 'Prompt' },
  '@system.router': { file: 'system-router', kit: '@kit.ArkUI', as: 'SystemRouter' },
};

/** Not a module of the SDK: the code that `same-layer test` generates imports it. */
export const TEST_STARTER = 'ability-delegator/start-tests';

export const KIT_FILES: readonly string[] = [
  ...new Set(Object.values(SYSTEM_MODULES).map(({ file }) => file)),
  TEST_STARTER,
];
