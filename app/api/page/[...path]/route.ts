export { handlePageRoute as GET } from "@/server/rest/handler";
