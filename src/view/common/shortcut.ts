const MAC_KEYS = { 'Mod+': '⌘', 'Shift+': '⇧', 'Alt+': '⌥' };

/** A key combination as the user's system writes it. `Mod` is Ctrl, or Cmd on macOS. */
export function shortcut(keys: string, userAgent = navigator.userAgent): string {
  if (!userAgent.includes('Macintosh')) return keys.replace('Mod+', 'Ctrl+');
  return Object.entries(MAC_KEYS).reduce((text, [name, symbol]) => text.replace(name, symbol), keys);
}
