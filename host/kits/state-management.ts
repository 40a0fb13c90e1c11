export { PersistenceV2 } from '../app/persistence/persistence-v2.js';
export { AppStorageV2 } from '../arkts/storage-v2.js';
export { Binding, MutableBinding, UIUtils } from '../arkts/ui-utils.js';
export { typed as Type } from '../arkts/v2/classes.js';
