/** Reloads the page when the server announces another version than `version`. */
export function reloadOnChange(url: string, version: string, beforeReload: () => void): void {
  let stream: EventSource | undefined;
  // A browser allows six connections to a server, so a hidden tab gives its one back.
  const listenWhileVisible = (): void => {
    stream?.close();
    if (document.hidden) return;
    stream = new EventSource(url);
    stream.addEventListener('message', ({ data }) => {
      if (data === version) return;
      beforeReload();
      location.reload();
    });
  };
  document.addEventListener('visibilitychange', listenWhileVisible);
  listenWhileVisible();
}
