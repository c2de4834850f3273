/**
 * Keep a team's tasks.
 *
 * The tasks live in memory, so each run starts from the same four.
 * @module
 * @envPrefix TASKS
 */

enum Priority {
  Low = "low",
  Normal = "normal",
  High = "high",
}

/**
 * The task's number.
 * @integer
 * @minimum 1
 */
type TaskId = number;

/**
 * The project's name.
 * @complete projectNames
 */
type ProjectName = string;

interface Task {
  id: number;
  title: string;
  project: string;
  priority: Priority;
  due: string;
  done: boolean;
}

const members = new Map([
  ["website", ["ana", "kofi"]],
  ["billing", ["mei"]],
]);

const tasks: Task[] = [
  { id: 1, title: "Fix the sign-up form", project: "website", priority: Priority.High, due: "2030-01-10", done: false },
  { id: 2, title: "Write the FAQ", project: "website", priority: Priority.Low, due: "2030-03-01", done: false },
  { id: 3, title: "Send the invoices", project: "billing", priority: Priority.Normal, due: "2030-01-31", done: false },
  { id: 4, title: "Renew the domain", project: "website", priority: Priority.Normal, due: "2029-12-01", done: true },
];

const dayOf = (date: Date) => date.toISOString().slice(0, 10);

function membersOf(project: string) {
  const people = members.get(project);
  if (!people) throw new Error(`There is no project "${project}".`);
  return people;
}

export function projectNames(prefix: string) {
  return [...members.keys()].filter((name) => name.startsWith(prefix));
}

interface Filter {
  project?: ProjectName;
  /** Only tasks of these priorities. */
  priority?: Priority[];
  /** Only tasks that are due before this day. */
  before?: Date;
  /** Include the finished ones. */
  all?: boolean;
}

/**
 * List tasks.
 * @alias ls
 * @example tasks list --project website --all
 * @example tasks ls --priority high,normal --before 2030-02-01
 */
export function list({ project, priority, before, all = false }: Filter = {}) {
  return tasks
    .filter((task) => all || !task.done)
    .filter((task) => project === undefined || task.project === project)
    .filter((task) => priority === undefined || priority.includes(task.priority))
    .filter((task) => before === undefined || task.due < dayOf(before));
}

export const describeTask = (task: Task) => `#${task.id} ${task.title} (${task.priority}, due ${task.due})`;

/**
 * Add a task.
 * @param title What is to be done. @minLength 3
 * @param due The day that it is due.
 * @render describeTask
 * @example tasks add "Update the logo" 2030-05-01 --priority high
 */
export function add(title: string, due: Date, project: ProjectName = "website", priority = Priority.Normal): Task {
  membersOf(project);
  const task = { id: tasks.length + 1, title, project, priority, due: dayOf(due), done: false };
  tasks.push(task);
  return task;
}

/**
 * Mark tasks as done.
 * @param ids The tasks' numbers.
 * @example tasks done 1 3
 */
export function done(ids: TaskId[]) {
  return ids.map((id) => {
    const task = tasks.find((one) => one.id === id);
    if (!task) throw new Error(`There is no task ${id}.`);
    task.done = true;
    return `Done: ${task.title}`;
  });
}

/** Manage projects. */
export const project = {
  /**
   * List the projects.
   * @example tasks project list
   */
  list: () =>
    [...members].map(([name, people]) => ({ name, members: people.length, open: list({ project: name }).length })),

  /** Manage who works on a project. */
  member: {
    /**
     * List a project's members.
     * @example tasks project member list website
     */
    list: (project: ProjectName) => membersOf(project),

    /**
     * Add people to a project.
     * @example tasks project member add billing ana kofi
     */
    add(project: ProjectName, people: Set<string>) {
      members.set(project, [...new Set([...membersOf(project), ...people])]);
      return membersOf(project);
    },
  },
};
