import { useSignal } from "@preact/signals";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./Icon.tsx";

interface MenuProps {
  label: string;
  icon?: IconName;
  quiet?: boolean;
  disabled?: boolean;
  onOpen?: () => void;
  children: ComponentChildren;
}

const MENU_WIDTH = 320;
const SCREEN_MARGIN = 8;

const CloseMenu = createContext(() => {});

/** Below its button, or above it where there is much more room there, and within the screen. */
function place(list: HTMLElement, button: HTMLElement): void {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const width = Math.min(MENU_WIDTH, innerWidth - 2 * SCREEN_MARGIN);
  const [above, below] = [top - 2 * SCREEN_MARGIN, innerHeight - bottom - 2 * SCREEN_MARGIN];
  const opensUp = above > 2 * below;
  const px = (length: number) => `${length}px`;
  Object.assign(list.style, { width: px(width), maxHeight: px(opensUp ? above : below), left: 0, top: 0 });
  // In older browsers a container, and not the screen, is the origin of what is fixed within it.
  const origin = list.getBoundingClientRect();
  const x = Math.min(right > width ? right - width : left, innerWidth - SCREEN_MARGIN - width);
  const y = opensUp ? top - SCREEN_MARGIN / 2 - origin.height : bottom + SCREEN_MARGIN / 2;
  Object.assign(list.style, { left: px(Math.max(SCREEN_MARGIN, x) - origin.left), top: px(y - origin.top) });
}

/** A list of buttons that closes on Escape and on a click or the focus outside. It needs no Popover API. */
export function Menu({ label, icon, quiet, disabled, onOpen, children }: MenuProps) {
  const isOpen = useSignal(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const hide = () => {
    isOpen.value = false;
  };
  const close = () => {
    hide();
    button.current?.focus({ preventScroll: true });
  };
  const isShown = isOpen.value && !disabled;

  useLayoutEffect(() => {
    const [shown, opener] = [list.current, button.current];
    if (!isShown || !shown || !opener) return hide();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const isOutside = ({ target }: Event) =>
      !(target instanceof Node && (shown.contains(target) || opener.contains(target)));
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, (event) => isOutside(event) && hide(), options);
    }
    for (const type of ["resize", "scroll"]) {
      addEventListener(type, (event) => isOutside(event) && place(shown, opener), options);
    }
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), options);
    place(shown, opener);
    return () => listening.abort();
  }, [isShown]);

  return (
    <>
      <button
        ref={button}
        type="button"
        class={quiet ? "button quiet" : "button"}
        aria-expanded={isShown}
        disabled={disabled}
        onClick={() => {
          isOpen.value = !isShown;
          if (!isShown) onOpen?.();
        }}
      >
        {icon && <Icon name={icon} />}
        {label}
        <Icon name="chevron" />
      </button>
      {isShown && (
        <div ref={list} class="menu">
          <CloseMenu.Provider value={close}>{children}</CloseMenu.Provider>
        </div>
      )}
    </>
  );
}

export function MenuItem({ title, about, run }: { title: string; about: string; run: () => void }) {
  const close = useContext(CloseMenu);
  return (
    <button
      type="button"
      class="menu-item"
      onClick={() => {
        close();
        run();
      }}
    >
      <strong>{title}</strong> <span>{about}</span>
    </button>
  );
}
