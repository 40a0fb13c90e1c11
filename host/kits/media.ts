export * from '../../native-components/components/media/media-kit.js';
