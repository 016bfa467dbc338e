const { title }: { title: string } = await import("./lazy.ts");
document.title = title;

export {};
