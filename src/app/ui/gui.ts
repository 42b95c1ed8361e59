import { GUI } from 'lil-gui';
import './gui.css';

/** A lil-gui in the page's colours, with no title bar. */
export function createGui(container: HTMLElement): GUI {
  const gui = new GUI({ container, injectStyles: false });
  gui.$title.remove();
  return gui;
}

/** Lets a folder open and close at once: nothing in the page moves except by a timer. */
export function addFolder(parent: GUI, title: string): GUI {
  const folder = parent.addFolder(title);
  folder.openAnimated = folder.open;
  return folder;
}
