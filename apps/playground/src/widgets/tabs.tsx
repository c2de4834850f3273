import type { ComponentChild, JSX } from "preact";

interface TabListProps {
  id: string;
  label: string;
  tabs: ComponentChild[];
  selected: number;
  onSelect(index: number): void;
}

/** One stop for Tab; the arrow keys, Home and End move within it. */
export function TabList({ id, label, tabs, selected, onSelect }: TabListProps): JSX.Element {
  const move = (event: KeyboardEvent): void => {
    const targets: Record<string, number> = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onSelect(index);
    document.getElementById(`${id}-tab-${index}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
      {tabs.map((tab, index) => (
        <button
          type="button"
          role="tab"
          id={`${id}-tab-${index}`}
          aria-controls={`${id}-panel`}
          aria-selected={index === selected}
          tabIndex={index === selected ? 0 : -1}
          onClick={() => onSelect(index)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}

/** The attributes of the element that shows the selected tab. */
export function tabPanel(id: string, selected: number): { id: string; role: "tabpanel"; "aria-labelledby": string } {
  return { id: `${id}-panel`, role: "tabpanel", "aria-labelledby": `${id}-tab-${selected}` };
}
