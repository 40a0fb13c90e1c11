// `npx vite build`, in this folder, puts the journal among the app's raw files.
export default {
  base: './',
  build: { outDir: '../entry/src/main/resources/rawfile/journal', emptyOutDir: true },
};
