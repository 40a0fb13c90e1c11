// Functions, classes and enums of the SDK's modules. It is plain data, because the docs' table reads it in Node.

const list = (names: string): string[] => names.trim().split(/\s+/);

/** A member is missing if it is listed here and its kit's file does not export it. What we have need not be listed. */
export const SDK_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  '@arkts.collections': list('BitVector'),
  '@ohos.abilityAccessCtrl': list('PermissionStateChangeType SwitchType'),
  '@ohos.bundle.bundleManager': list(`
    AbilityType CompatiblePolicy DisplayOrientation ExtensionAbilityType MultiAppModeType SupportWindowMode
    getBundleInfo getBundleInfoSync getBundleNameByUid getBundleNameByUidSync getLaunchWant
    getProfileByExtensionAbility getProfileByExtensionAbilitySync getSignatureInfo`),
  '@ohos.data.relationalStore': list(`
    AssetStatus ChangeType DistributedType EncryptionAlgo Field HmacAlgo KdfAlgo Origin Progress ProgressCode
    SubscribeType SyncMode Tokenizer isTokenizerSupported isVectorSupported`),
  '@ohos.file.fs': list(`
    AtomicFile MappingMode ReadStream TaskSignal WriteStream connectDfs createReadStream createWatcher
    createWriteStream disconnectDfs getxattr getxattrSync listFileExt listFileExtSync mmap mmapSync setxattr
    setxattrSync symlink symlinkSync`),
  '@ohos.file.photoAccessHelper': list(`
    AlbumSubtype AlbumType MediaAlbumChangeRequest MediaAssetChangeRequest MediaAssetManager PhotoKeys PhotoType
    getPhotoAccessHelper`),
  '@ohos.file.picker': list('PhotoSaveOptions'),
  '@ohos.font': list('getFontByName getSystemFontList getUIFontConfig'),
  '@ohos.i18n': list(`
    AdvancedMeasureFormat BreakIterator Calendar Character ChineseCalendar EntityRecognizer HolidayManager I18NUtil
    ISO8601DateTimeFormat IndexUtil Normalizer NormalizerMode PhoneNumberFormat SimpleDateTimeFormat
    SimpleNumberFormat StyledDateTimeFormat StyledNumberFormat SymbolDateTimeFormat SymbolNumberFormat
    TemperatureType TimeZone Transliterator UnitUsage WeekDay ZoneOffsetTransition ZoneRules addPreferredLanguage
    getCalendar getChineseCalendar getDisplayCountry getDisplayLanguage getFirstPreferredLanguage getInstance
    getLineInstance getPreferredLanguageList getSimpleDateTimeFormatByPattern getSimpleDateTimeFormatBySkeleton
    getSimpleNumberFormatBySkeleton removePreferredLanguage set24HourClock`),
  '@ohos.inputMethod': list(`
    Direction EnterKeyType ExtendAction KeyboardStatus TextInputType getCurrentInputMethod
    getCurrentInputMethodSubtype getDefaultInputMethod getSetting switchCurrentInputMethodSubtype switchInputMethod`),
  '@ohos.multimedia.image': list(`
    CreateIncrementalSource ImageFormat PropertyKey createImageCreator createImageReceiver createPicture
    createPixelMapFromParcel createPixelMapFromSurface createPremultipliedPixelMap createUnpremultipliedPixelMap`),
  '@ohos.net.connection': list(`
    ConversionProcess FamilyType PacketsType ProtocolType Socks5DnsStrategy TcpState addCustomDnsRule
    clearCustomDnsRules findProxyForUrl getAddressesByName getAddressesByNameWithOptions getAppNet getAppNetSync
    getConnectOwnerUid getConnectOwnerUidSync getConnectionProperties getConnectionPropertiesSync
    getDefaultHttpProxy getDnsAscii getDnsUnicode getIpNeighTable getNetExtAttribute getNetExtAttributeSync
    getPacFileUrl getPacUrl getSystemNetPortStates queryProbeResult queryTraceRoute refreshGlobalHttpProxy
    removeCustomDnsRule reportNetConnected reportNetDisconnected setAppHttpProxy setAppNet setNetExtAttribute
    setNetExtAttributeSync setPacFileUrl setPacUrl`),
  '@ohos.pasteboard': list(`
    FileConflictOptions Pattern ProgressIndicator ProgressSignal createHtmlTextRecord createPlainTextRecord
    createUriRecord createWantData createWantRecord`),
  '@ohos.security.cryptoFramework': list(`
    CryptoMode createAsyKeyGenerator createAsyKeyGeneratorBySpec createCipher createKdf createKeyAgreement
    createMac createSign createSymKeyGenerator createVerify`),
  '@ohos.taskpool': list(
    'AsyncRunner State TaskInfo TaskPoolInfo ThreadInfo executePeriodically getTask getTaskPoolInfo',
  ),
  '@ohos.util': list(`
    ArkTSVM AutoFinalizerCleaner RationalNumber Scope ScopeHelper errnoToString getErrorString
    getMainThreadStackTrace promiseWrapper`),
  '@ohos.vibrator': list('VibratorPatternBuilder stop vibrate'),
  '@ohos.worker': list('ThreadWorkerPriority'),
  '@ohos.zlib': list(`
    CompressFlushMode CompressMethod ErrorCode OffsetReferencePoint PathSeparatorStrategy createGZip createGZipSync`),
};
